import multiprocessing
import signal
import subprocess
import sys
import threading
import time

import pytest
import sscn

ENDLESS = {"n": 20_000, "seeds": range(1, 100_001)}


def test_ctrl_c_stops_the_work_after_it_has_shown_progress_and_let_other_threads_run(capsys):
    def interrupt_once_there_is_a_bar():
        while "/100000" not in capsys.readouterr().err:
            time.sleep(0.05)
        signal.raise_signal(signal.SIGINT)

    threading.Thread(target=interrupt_once_there_is_a_bar, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        sscn.sweep(progress=True, **ENDLESS)

    def is_idle():
        before = time.process_time()
        time.sleep(0.5)
        return time.process_time() - before < 0.01

    assert any(is_idle() for _ in range(120))
    assert sscn.run(n=100, q=0, eps=0).network.ties == 99


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux forks by default.")
@pytest.mark.filterwarnings("ignore:.*fork")
def test_it_works_in_a_forked_process():
    report = sscn.run("n=2000")
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(sscn.run, ["n=2000"]).get(120) == report


def test_a_run_needs_none_of_the_optional_or_slow_libraries():
    program = "import sscn, sys; sscn.network(n=10); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True, text=True).stdout.split()
    assert "sscn._core" in loaded
    assert not {"networkx", "igraph", "pandas", "anywidget"} & set(loaded)
