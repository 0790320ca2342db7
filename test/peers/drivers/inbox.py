"""Keeps what a client's streams deliver, for the test to read."""

import copy

_received = []


def keep(kind):
    return lambda event: _received.append((kind, copy.deepcopy(event)))


def received(wanted):
    return [event for kind, event in list(_received) if kind == wanted]
