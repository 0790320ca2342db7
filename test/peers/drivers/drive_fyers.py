from urllib.parse import parse_qs, urlsplit

import requests
import websocket
from fyers_apiv3 import fyersModel
from fyers_apiv3.FyersWebsocket import data_ws, order_ws, tbt_ws
from inbox import keep, received

client = data_socket = None


def point_at(url):
    """Its hosts are written into its methods, so each address is replaced on the way out."""
    host = urlsplit(url).netloc
    moved = lambda address, scheme: urlsplit(address)._replace(scheme=scheme, netloc=host).geturl()
    request, open_socket = requests.Session.request, websocket.WebSocketApp
    requests.Session.request = lambda self, method, url, **rest: request(self, method, moved(url, "http"), **rest)
    websocket.WebSocketApp = lambda address, **rest: open_socket(moved(address, "ws"), **rest)


def log_in(client_id, secret, redirect_uri):
    global client
    session = fyersModel.SessionModel(
        client_id, redirect_uri, "code", state="peer", secret_key=secret, grant_type="authorization_code"
    )
    location = requests.get(session.generate_authcode(), allow_redirects=False).headers["location"]
    session.set_token(parse_qs(urlsplit(location).query)["auth_code"][0])
    client = fyersModel.FyersModel(client_id=client_id, token=session.generate_token()["access_token"], log_path=".")


def rest(method, *arguments):
    reply = getattr(client, method)(*arguments)
    if reply.get("s") != "ok":
        raise RuntimeError(reply)
    return reply


def _common():
    report = lambda error: keep("error")(error if isinstance(error, dict) else repr(error))
    return {"access_token": client.header, "log_path": ".", "reconnect": False, "on_error": report}


def open_data(lite):
    global data_socket
    data_socket = data_ws.FyersDataSocket(litemode=lite, on_message=lambda m: keep(m["type"])(m), **_common())
    data_socket.connect()


def subscribe(symbols, kind="SymbolUpdate"):
    data_socket.subscribe(symbols, kind)


def stream_orders():
    handlers = {f"on_{kind}": lambda m, kind=kind: keep(kind)(m[kind]) for kind in ("orders", "trades", "positions")}
    socket = order_ws.FyersOrderSocket(**handlers, **_common())
    socket.connect()
    socket.subscribe("OnOrders,OnTrades,OnPositions")


def stream_depth(symbol):
    socket = tbt_ws.FyersTbtSocket(on_depth_update=lambda _symbol, depth: keep("depth50")(depth), **_common())
    socket.connect()
    socket.subscribe({symbol}, "1", tbt_ws.SubscriptionModes.DEPTH)
    socket.switchChannel({"1"}, set())
