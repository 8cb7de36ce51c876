"""`railwright` without its guard against stalled clients, to measure what the guard costs."""

from contextlib import ExitStack
from unittest.mock import patch

from configurator.cli import main
from configurator.environment import THREADS_PER_WORKER

if __name__ == "__main__":
    with ExitStack() as stack:
        stack.enter_context(patch("configurator.serving.workers.MOST_THREADS", THREADS_PER_WORKER))
        for guard in ("receiving.receive_bodies", "turns.take_turns"):
            stack.enter_context(patch(f"configurator.serving.{guard}", lambda inner, *_: inner))
        main()
