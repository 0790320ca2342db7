from qtrade import questrade

client = None


def log_in(url, refresh_token):
    global client
    questrade.TOKEN_URL = questrade.TOKEN_URL.replace("https://login.questrade.com", url)
    client = questrade.Questrade(access_code=refresh_token, save_yaml=False)


def rest(method, *arguments):
    return getattr(client, method)(*arguments)
