import builtins
from pathlib import Path

from inbox import keep, received
from nubra_python_sdk.marketdata.market_data import MarketData
from nubra_python_sdk.portfolio.portfolio_data import NubraPortfolio
from nubra_python_sdk.refdata.instruments import InstrumentData
from nubra_python_sdk.reports.reports_data import NubraReports
from nubra_python_sdk.start_sdk import InitNubraSdk, NubraEnv
from nubra_python_sdk.ticker.orderupdate import OrderUpdate
from nubra_python_sdk.ticker.websocketdata import NubraDataSocket
from nubra_python_sdk.trading.trading_data import NubraTrader

AREAS = {"instruments": InstrumentData, "market": MarketData, "portfolio": NubraPortfolio, "trader": NubraTrader}
AREAS["reports"] = NubraReports
client = None

# It would ask PyPI for its latest version.
InitNubraSdk._InitNubraSdk__check_latest_nubra_sdk_version = lambda self: None


def log_in(url, phone, mpin, code_file, by_totp):
    global client
    Path(".env").write_text(f"PHONE_NO={phone}\nMPIN={mpin}\n")
    builtins.input = lambda _prompt: Path(code_file).read_text()
    flow = InitNubraSdk.auth_flow

    # The constructor sets its hosts and logs in at once. The sockets' addresses then come from /userinfo.
    def redirected(self):
        self.API_BASE_URL = url
        self.WEBSOCKET_URL = self.WEBSOCKET_URL_BATCH = self.WEBSOCKET_URL_OMS = url
        flow(self)

    InitNubraSdk.auth_flow = redirected
    client = InitNubraSdk(NubraEnv.UAT, totp_login=by_totp, env_creds=True)
    return client.BEARER_TOKEN is not None


def rest(area, method, *arguments):
    return getattr(AREAS[area](client), method)(*arguments)


def stream_market(subscriptions):
    handlers = {f"on_{kind}_data": keep(kind) for kind in ("index", "orderbook", "ohlcv", "option", "greeks")}
    socket = NubraDataSocket(client, on_error=keep("error"), **handlers)
    socket.connect()
    for subscription in subscriptions:
        socket.subscribe(**subscription)


def stream_orders():
    OrderUpdate(client, on_order_update=keep("order"), on_trade_update=keep("trade"), on_error=keep("error")).connect()


def log_out():
    return client.logout()
