import asyncio
import sys

# These open sockets and look names up in native code, where the guard cannot see.
sys.modules["uvloop"] = sys.modules["aiodns"] = None

import ccxt.pro
from inbox import keep, received

exchange = None
tasks = []


async def point_at(url, key, secret):
    global exchange
    exchange = ccxt.pro.alpaca({"apiKey": key, "secret": secret, "enableRateLimit": False})
    socket_url = url.replace("http", "ws")
    sockets = {"crypto": f"{socket_url}/v1beta3/crypto/us", "trading": f"{socket_url}/stream"}
    exchange.urls["api"] = {"broker": url, "trader": url, "market": url, "ws": sockets}


async def loop_module():
    return type(asyncio.get_running_loop()).__module__


async def rest(method, *arguments):
    return await getattr(exchange, method)(*arguments)


async def follow(method, *arguments):
    async def read():
        while True:
            news = await getattr(exchange, method)(*arguments)
            for each in [news] if isinstance(news, dict) else news:
                keep(method)(dict(each))

    tasks.append(asyncio.create_task(read()))
