"""A Dask cluster of local processes. Dask's own listens for HTTP even when it has no dashboard."""

import contextlib

from distributed import Client, Nanny, Scheduler, SpecCluster, Worker


class _WithoutHttp:
    def start_http_server(self, *arguments, **keywords):
        pass


class _Scheduler(_WithoutHttp, Scheduler):
    pass


class _Worker(_WithoutHttp, Worker):
    pass


@contextlib.contextmanager
def connected(workers, **options):
    """The options are the client's."""
    place = {"host": "127.0.0.1", "port": 0, "dashboard": False}
    scheduler = {"cls": _Scheduler, "options": place}
    worker = {"cls": Nanny, "options": place | {"nthreads": 1, "worker_class": _Worker}}
    with (
        SpecCluster(dict.fromkeys(range(workers), worker), scheduler, worker) as cluster,
        Client(cluster, **options) as client,
    ):
        yield client
