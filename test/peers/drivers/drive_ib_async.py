import os

from ib_async import FlexReport


def download(url, token, query_id, topic):
    os.environ["IB_FLEXREPORT_URL"] = f"{url}/AccountManagement/FlexWebService/SendRequest?"
    return [vars(row) for row in FlexReport(token, query_id).extract(topic, parseNumbers=False)]
