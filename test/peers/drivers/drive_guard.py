"""Asks the guard for its judgement. Nothing here opens a connection or looks a name up."""

import sys

import guard

is_loopback = guard.is_loopback


def announce(event, *arguments):
    """Raises an audit event and no more, and swallows a refusal as a careless client would."""
    try:
        sys.audit(event, *(tuple(each) if isinstance(each, list) else each for each in arguments))
    except PermissionError:
        pass
