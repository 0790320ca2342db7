import ibind
from ibind import events, subscriptions
from ibind.oauth import oauth1a
from inbox import keep, received

client = socket = None


def use_gateway(url, account):
    global client
    client = ibind.IbkrClient(url=f"{url}/v1/api/", account_id=account)


def use_oauth(url, account, keys):
    global client
    sign = oauth1a.generate_oauth_headers
    # It names IBKR's host in a header, whatever the URL that it has signed.
    oauth1a.generate_oauth_headers = lambda **request: {k: v for k, v in sign(**request).items() if k != "Host"}
    config = oauth1a.OAuth1aConfig(
        oauth_rest_url=f"{url}/v1/api/",
        consumer_key=keys["consumerKey"],
        access_token=keys["accessToken"],
        access_token_secret=keys["accessTokenSecret"],
        signature_key=keys["signingKey"],
        encryption_key=keys["encryptionKey"],
        dh_prime=keys["dhPrime"],
    )
    client = ibind.IbkrClient(url=f"{url}/v1/api/", account_id=account, use_oauth=True, oauth_config=config)


def rest(method, arguments=None):
    result = getattr(client, method)(**(arguments or {}))
    return getattr(result, "data", result)


def _ticket(order):
    return ibind.OrderRequest(acct_id=client.account_id, **order)


# It knows a question by its wording. Every text contains the empty one.
YES_TO_ALL = {"": True}


def place(order):
    return client.place_order(_ticket(order), YES_TO_ALL).data


def place_together(orders):
    client.place_order([_ticket(order) for order in orders], YES_TO_ALL)


def modify(order_id, order):
    return client.modify_order(order_id, _ticket(order), YES_TO_ALL).data


def preview(order):
    return client.whatif_order(_ticket(order)).data


def stream(url, access_token, conid):
    global socket
    sink = ibind.CallbackSink()
    account = client.account_id
    topics = [
        subscriptions.MarketDataSubscription(conid=conid, fields=["31", "84", "86"]),
        subscriptions.MarketHistorySubscription(conid=conid, period="1d", bar="1h"),
        subscriptions.PriceLadderSubscription(conid=conid, account_id=account),
        subscriptions.AccountSummarySubscription(account_id=account),
        subscriptions.AccountLedgerSubscription(account_id=account),
        subscriptions.OrdersSubscription(),
        subscriptions.TradesSubscription(),
        subscriptions.PnlSubscription(),
    ]
    for kind in [events.IbkrError, *(topic.event_type for topic in topics)]:
        sink.on(kind, lambda event, kind=kind: keep(kind.__name__)(event.data))
    socket = ibind.IbkrWsClient(
        url=f"{url}/v1/api/ws",
        account_id=account,
        ibkr_client=client,
        use_oauth=access_token is not None,
        access_token=access_token,
        sink=sink,
    )
    socket.start()
    for topic in topics:
        socket.subscribe(topic)
