import re
import warnings

from ibflex import client, parser

SECTIONS = ("Trades", "TradeConfirms", "CashTransactions", "CorporateActions",  "OpenPositions")

# It warns of each attribute that it does not know.
warnings.simplefilter("ignore")


def plain(row):
    fields = {name: str(getattr(value, "value", value)) for name, value in vars(row).items() if value is not None}
    return {**fields, "element": type(row).__name__}


def rows(source):
    """Every row that it reads from a file or from bytes, with each value as text."""
    statements = parser.parse(source).FlexStatements
    return [plain(row) for statement in statements for section in SECTIONS for row in getattr(statement, section)]


def rows_without_zones(path):
    with open(path, "rb") as file:
        return rows(re.sub(rb" E[DS]T\"", b"\"", file.read()))


def download(url, token, query_id):
    client.REQUEST_URL = client.REQUEST_URL.replace("https://ndcdyn.interactivebrokers.com", url)
    client.STMT_URL = client.STMT_URL.replace("https://gdcdyn.interactivebrokers.com", url)
    return rows(client.download(token, query_id))
