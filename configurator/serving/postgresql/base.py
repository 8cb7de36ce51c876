"""Left to itself, the pool makes each request wait out its timeout, and reconnects ever less often.

Here its first failure trips a breaker and discards it. The first request after the outage makes a
new one.
"""

from typing import Any

import psycopg
from django.db.backends.postgresql import base
from psycopg_pool import ConnectionPool, PoolClosed, PoolTimeout

from configurator.serving.postgresql.breaker import Breaker
from configurator.serving.postgresql.ping import ping

_breaker = Breaker()


class DatabaseWrapper(base.DatabaseWrapper):
    _connection_pools: dict[str, ConnectionPool]

    def __init__(self, settings_dict: dict[str, Any], *args: Any, **kwargs: Any) -> None:
        options = settings_dict["OPTIONS"]
        if options.get("pool"):
            options["pool"] = options["pool"] | {"reconnect_timeout": 0, "reconnect_failed": _fail}
        super().__init__(settings_dict, *args, **kwargs)

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        if not (pool := self.pool):
            return super().get_new_connection(conn_params)
        try:
            # After a restart, every idle connection is dead.
            for _ in range(pool.max_size + 1):
                _breaker.require_closed()
                connection = super().get_new_connection(conn_params)
                if _is_alive(connection):
                    return connection
        except (PoolTimeout, PoolClosed):
            _fail(pool)
            _breaker.require_closed()
            raise
        _fail(pool)  # As when a pooler takes logins while its database is down.
        raise psycopg.OperationalError("the server closes every connection")


def _fail(pool: ConnectionPool) -> None:
    if not pool.closed:
        assert isinstance(pool.kwargs, dict)
        _breaker.trip(pool.kwargs, _discard_pools)


def _discard_pools() -> None:
    pools = DatabaseWrapper._connection_pools
    while pools:
        pools.popitem()[1].close(timeout=0)


def _is_alive(connection: Any) -> bool:
    """A connection that is not goes back to its pool, which replaces it."""
    try:
        ping(connection.pgconn)
    except (psycopg.Error, TimeoutError) as error:
        pool = connection._pool
        connection.pgconn.finish()
        pool.putconn(connection)
        if isinstance(error, TimeoutError):
            _fail(pool)
        return False
    return True
