import multiprocessing
import os
import time
from functools import partial
from pathlib import Path

import pytest

from probgen.errors import InputError
from probgen.exams.workers import spread


def square_once_helped(sign, parent, helper_dies, number):
    """The parent waits until a helper has claimed a task, so that both surely take part."""
    if os.getpid() != parent:
        Path(sign).touch()
        if helper_dies:
            os._exit(1)
    deadline = time.monotonic() + 60
    while not Path(sign).exists() and time.monotonic() < deadline:
        time.sleep(0.01)
    return number**2, os.getpid()


def refuse_seven(number):
    if number == 7:
        raise InputError("not seven")
    return number


@pytest.mark.parametrize("may_fork", [False, True])
@pytest.mark.parametrize(("helper_dies", "processes_heard"), [(False, 2), (True, 1)])
def test_every_task_is_done_and_comes_back_in_order(tmp_path, helper_dies, processes_heard, may_fork):
    work = partial(square_once_helped, tmp_path / "sign", os.getpid(), helper_dies)
    with spread(work, range(20), 2, lambda: None, may_fork) as outcomes:
        squares, processes = zip(*outcomes, strict=True)
    assert squares == tuple(number**2 for number in range(20))
    assert len(set(processes)) == processes_heard


@pytest.mark.parametrize("may_fork", [False, True])
def test_an_error_reaches_the_caller_and_ends_the_helpers(may_fork):
    with (
        pytest.raises(InputError, match="not seven"),
        spread(refuse_seven, range(20), 2, lambda: None, may_fork) as outcomes,
    ):
        list(outcomes)
    assert not multiprocessing.active_children()
