import asyncio

import xapi
from inbox import keep, received

client = reader = None
ENUMS = {"cmd": xapi.TradeCmd, "type": xapi.TradeType, "period": xapi.PeriodCode}


async def log_in(url, user, password):
    global client
    client = await xapi.connect(user, password, host=url, type="demo")


async def command(name, arguments=None):
    typed = {key: ENUMS[key][value] if key in ENUMS else value for key, value in (arguments or {}).items()}
    reply = await getattr(client.socket, name)(**typed)
    if not reply["status"]:
        raise RuntimeError(reply)
    return reply.get("returnData")


async def stream(symbol):
    global reader
    await client.stream.getTickPrices(symbol)
    await client.stream.getTrades()
    await client.stream.getTradeStatus()

    async def read():
        async for frame in client.stream.listen():
            keep(frame["command"])(frame["data"])

    reader = asyncio.create_task(read())
