"""Refuses every connection and name look-up that is not for loopback, before it happens."""

import ipaddress
import socket
import sys

# Clients swallow errors, so each refusal is also reported to the test.
refused = []

LOOK_UPS = {"socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr"}
DIALS = {"socket.connect", "socket.sendto", "socket.sendmsg"}


def is_loopback(host):
    """No name passes, since a resolver decides where a name leads."""
    try:
        return isinstance(host, str) and ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def _demand_loopback(address):
    host = address[0] if isinstance(address, tuple) else address
    if not is_loopback(host):
        refused.append(str(host))
        raise PermissionError(f"{host} is not a loopback address")


def _audit(event, arguments):
    if event in LOOK_UPS or event == "socket.getnameinfo":
        _demand_loopback(arguments[0])
    elif event in DIALS and arguments[1] is not None:
        _demand_loopback(arguments[1])


def _checked(method):
    def call(self, *arguments):
        _demand_loopback(arguments[-1])
        return method(self, *arguments)

    return call


def install():
    sys.addaudithook(_audit)
    # These resolve a name before they raise their audit event.
    for name in ("connect", "connect_ex", "sendto"):
        setattr(socket.socket, name, _checked(getattr(socket.socket, name)))
