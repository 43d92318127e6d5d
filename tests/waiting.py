import time


def wait_for(condition, what="the condition", timeout=60):
    """Poll until `condition()` is true, and give its value."""
    deadline = time.monotonic() + timeout
    pause = 0.02
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"Waited {timeout} s for {what}")
        time.sleep(pause)
        pause = min(2 * pause, 0.25)
    return value
