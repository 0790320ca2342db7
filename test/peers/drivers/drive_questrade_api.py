from pathlib import Path

from questrade_api import questrade

client = None


def log_in(url, refresh_token):
    global client
    config = Path("questrade.cfg")
    config.write_text(Path(questrade.CONFIG_PATH).read_text().replace("https://login.questrade.com", url))
    client = questrade.Questrade(config=str(config), token_path="token.json", refresh_token=refresh_token)


def rest(name, arguments=(), options=None):
    member = getattr(client, name)
    return member(*arguments, **(options or {})) if callable(member) else member
