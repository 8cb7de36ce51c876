"""A query that gives up. The driver's own would wait for ever on a server that has frozen."""

import selectors

import psycopg

from configurator.environment import CONNECT_TIMEOUT_S


def ping(link: psycopg.pq.abc.PGconn) -> None:
    """Raises psycopg.Error, or TimeoutError."""
    link.send_query(b"SELECT 1")  # A pooler might answer an empty query by itself.
    with selectors.DefaultSelector() as selector:
        selector.register(link.socket, selectors.EVENT_READ)
        while True:
            while link.is_busy():
                if not selector.select(CONNECT_TIMEOUT_S):
                    raise TimeoutError("no answer to a query")
                link.consume_input()
            if (result := link.get_result()) is None:
                return
            if result.status != psycopg.pq.ExecStatus.TUPLES_OK:
                raise psycopg.OperationalError(result.get_error_message())
