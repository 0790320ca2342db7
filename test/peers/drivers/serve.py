"""Runs one driver under the guard. Each line of input calls one of its functions, and gets one line of JSON back."""

import asyncio
import importlib
import inspect
import json
import os
import sys
import threading
import traceback

import guard


def plain(value):
    if hasattr(value, "model_dump"):
        return value.model_dump(mode="json")
    return {name: getattr(value, name) for name in getattr(value, "__struct_fields__", None) or vars(value)}


def main():
    guard.install()
    # Clients print, so replies get a descriptor of their own.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    driver = importlib.import_module(sys.argv[1])
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, daemon=True).start()

    for line in sys.stdin:
        name, *arguments = json.loads(line)
        try:
            result = getattr(driver, name)(*arguments)
            if inspect.iscoroutine(result):
                result = asyncio.run_coroutine_threadsafe(result, loop).result()
            reply = json.dumps({"result": result, "refused": guard.refused}, default=plain)
        except Exception:
            reply = json.dumps({"error": traceback.format_exc(), "refused": guard.refused})
        print(reply, file=replies, flush=True)
    # Clients leave threads behind that would keep the process alive.
    os._exit(0)


main()
