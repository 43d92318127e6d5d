from harafi.tools.cli import main

main()
