from harafi.cli import main

main()
