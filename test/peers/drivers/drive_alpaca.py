import asyncio

from alpaca.data import historical, live
from alpaca.data import requests as data_requests
from alpaca.data.timeframe import TimeFrame
from alpaca.trading import requests as trading_requests
from alpaca.trading.client import TradingClient
from alpaca.trading.stream import TradingStream
from inbox import keep, received

clients = {}
tasks = []
keys = socket_url = None


def point_at(url, *given):
    global keys, socket_url
    keys, socket_url = given, url.replace("http", "ws")
    clients["trading"] = TradingClient(*keys, url_override=url)
    for kind in ("Stock", "Option", "Crypto"):
        clients[kind.lower()] = getattr(historical, f"{kind}HistoricalDataClient")(*keys, url_override=url)


def _built(value):
    """An object with a `model` stands for that request class."""
    if isinstance(value, list):
        return [_built(each) for each in value]
    if not isinstance(value, dict):
        return value
    fields = {name: TimeFrame.Day if name == "timeframe" else _built(each) for name, each in value.items()}
    name = fields.pop("model")
    return (getattr(trading_requests, name, None) or getattr(data_requests, name))(**fields)


def rest(client, method, *arguments):
    return getattr(clients[client], method)(*_built(list(arguments)))


def _handler(kind):
    async def handle(event):
        keep(kind)(event)

    return handle


async def follow_orders():
    stream = TradingStream(*keys, url_override=f"{socket_url}/stream")
    stream.subscribe_trade_updates(_handler("order"))
    tasks.append(asyncio.create_task(stream._run_forever()))


async def follow_prices(kind, path, symbol):
    stream = getattr(live, f"{kind.title()}DataStream")(*keys, url_override=socket_url + path)
    stream.subscribe_quotes(_handler("quote"), symbol)
    stream.subscribe_trades(_handler("trade"), symbol)
    tasks.append(asyncio.create_task(stream._run_forever()))
