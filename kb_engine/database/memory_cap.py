"""Holds the present process to an amount of memory, in the way that each system offers."""

import os
import sys
import time


def cap_memory(limit: int) -> None:
    """Past `limit` bytes, a request for more fails or the process ends."""
    if sys.platform == "win32":
        _join_limited_job(limit)
    else:
        import resource

        # Running out of memory can crash a library, which must not leave a core file.
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if sys.platform == "darwin":
            import threading

            threading.Thread(target=_watch, args=(limit,), daemon=True).start()
        else:
            limit += _reserved()
            present, _ = resource.getrlimit(resource.RLIMIT_DATA)
            if present == resource.RLIM_INFINITY or present > limit:
                resource.setrlimit(resource.RLIMIT_DATA, (limit, limit))


if sys.platform == "win32":

    def _join_limited_job(limit: int) -> None:
        import ctypes
        import struct
        from ctypes import wintypes

        extended_limit_information, limit_process_memory = 9, 0x100
        # JOBOBJECT_EXTENDED_LIMIT_INFORMATION for 64 bits, with only LimitFlags and ProcessMemoryLimit set.
        limits = struct.pack("=16xI92xQ24x", limit_process_memory, limit)
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = wintypes.HANDLE
        kernel.GetCurrentProcess.restype = wintypes.HANDLE
        job = wintypes.HANDLE(kernel.CreateJobObjectW(None, None))
        kernel.SetInformationJobObject(job, extended_limit_information, limits, len(limits))
        kernel.AssignProcessToJobObject(job, wintypes.HANDLE(kernel.GetCurrentProcess()))

else:

    def _reserved() -> int:
        """Linux counts what is merely set aside too, and a library may have started a thread for each core."""
        try:
            with open("/proc/self/statm", encoding="ascii") as figures:
                return int(figures.read().split()[5]) * os.sysconf("SC_PAGE_SIZE")
        except OSError:
            return 0

    def _watch(limit: int) -> None:
        """macOS enforces no limit on memory. It reports the peak in bytes."""
        import resource

        while resource.getrusage(resource.RUSAGE_SELF).ru_maxrss <= limit:
            time.sleep(0.005)
        os._exit(1)
