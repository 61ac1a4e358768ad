"""Work that goes wrong, for the page's workers, which import their tasks by name."""

import os
import threading

from gearcad.web.answers import Answer


def worker_id(_):
    return Answer(str(os.getpid()).encode())


def never_ends(_):
    threading.Event().wait()


def dies(_):
    os._exit(1)


def hoards(_):
    return Answer(str(len(bytes(8 * 2**30))).encode())
