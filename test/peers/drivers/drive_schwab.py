import asyncio
from datetime import datetime, timezone

import httpx
import schwab
from inbox import keep, received
from schwab.orders import equities, options
from schwab.orders.common import (
    Duration,
    OrderType,
    Session,
    StopPriceLinkBasis,
    StopPriceLinkType,
    first_triggers_second,
    one_cancels_other,
)

client = context = reader = None
tokens = []


def _store(token, **_context):
    tokens.append(token)


def point_at(url):
    """Its host is written into each of its methods, so the address is replaced on the way out."""
    target, send = httpx.URL(url), httpx.Client.send

    def redirected(self, request, **options):
        request.url = request.url.copy_with(scheme=target.scheme, host=target.host, port=target.port)
        request.headers["host"] = target.netloc.decode()
        return send(self, request, **options)

    httpx.Client.send = redirected


def begin_login(key, callback):
    global context
    context = schwab.auth.get_auth_context(key, callback)
    return context.authorization_url


def complete_login(key, secret, received_url):
    schwab.auth.client_from_received_url(key, secret, context, received_url, _store)


def restart_with_expired_token(key, secret):
    global client
    stored = {**tokens[-1], "token": {**tokens[-1]["token"], "expires_at": 1}}
    client = schwab.auth.client_from_access_functions(key, secret, lambda: stored, _store, enforce_enums=False)


def rest(method, arguments=(), options=None):
    def typed(name, value):
        return datetime.fromtimestamp(value / 1000, timezone.utc) if name.endswith("_datetime") else value

    response = getattr(client, method)(*arguments, **{k: typed(k, v) for k, v in (options or {}).items()})
    response.raise_for_status()
    return response.json() if response.content else None


def _id_in(account, response):
    return schwab.utils.Utils(client, account).extract_order_id(response)


def preview(account, *terms):
    return client.preview_order(account, equities.equity_buy_limit(*terms)).json()


def place(account, *terms):
    return _id_in(account, client.place_order(account, equities.equity_buy_limit(*terms)))


def replace(account, order_id, *terms):
    return _id_in(account, client.replace_order(account, order_id, equities.equity_buy_limit(*terms)))


def place_with_exits(account, symbol, quantity, price, *exit_prices):
    exits = one_cancels_other(*(equities.equity_sell_limit(symbol, quantity, each) for each in exit_prices))
    entry = equities.equity_buy_limit(symbol, quantity, price)
    return client.place_order(account, first_triggers_second(entry, exits)).status_code


def template(name, *terms):
    return getattr(equities if name.startswith("equity") else options, name)(*terms).build()


def sales(symbol, quantity, entry, high, low):
    """What it has no template for, made with its builder."""
    market = lambda: equities.equity_sell_market(symbol, quantity)
    limit = lambda: equities.equity_sell_limit(symbol, quantity, high)
    pair = lambda: one_cancels_other(limit(), market().set_order_type(OrderType.STOP).set_stop_price(low))

    def trailing(unit):
        order = market().set_order_type(OrderType.TRAILING_STOP).set_stop_price_link_basis(StopPriceLinkBasis.LAST)
        return order.set_stop_price_link_type(unit).set_stop_price_offset(2.5)

    orders = {
        "amount": trailing(StopPriceLinkType.VALUE),
        "percent": trailing(StopPriceLinkType.PERCENT).set_duration(Duration.GOOD_TILL_CANCEL),
        "marketOnClose": market().set_order_type(OrderType.MARKET_ON_CLOSE),
        "limitOnClose": limit().set_order_type(OrderType.LIMIT_ON_CLOSE),
        "extended": limit().set_session(Session.SEAMLESS),
        "pair": pair(),
        "bracket": first_triggers_second(equities.equity_buy_limit(symbol, quantity, entry), pair()),
    }
    return {name: order.build() for name, order in orders.items()}


async def stream(symbol):
    global reader
    streamer = schwab.streaming.StreamClient(client)
    await streamer.login()
    for service in ("level_one_equity", "nasdaq_book", "account_activity"):
        handler = lambda message, service=service: [keep(service)(item) for item in message.get("content", [])]
        getattr(streamer, f"add_{service}_handler")(handler)
    await streamer.level_one_equity_subs([symbol])
    await streamer.nasdaq_book_subs([symbol])
    await streamer.account_activity_sub()

    async def read():
        while True:
            await streamer.handle_message()

    reader = asyncio.create_task(read())
