"""Measure all parts, or those that are named, and rewrite their tables in the docs."""

import argparse
import platform
import re
from pathlib import Path

import torch
from threadpoolctl import threadpool_limits

from benchmarks import (
    commands,
    fits,
    games,
    hock_schittkowski,
    iterations,
    large_network,
    limits,
    many_rows,
    minimax,
    networks,
    new_rows,
    own_loop,
    reading,
    shifts,
    short_tasks,
    sizes,
    small_solves,
    solves,
    steps,
)
from saddlekit import _threads
from saddlekit.experiment.report.text import markdown

PAGE = Path("docs/benchmarks.md")
MARK = "<!-- `make bench` writes everything below. -->"
PARTS = {
    "solves": solves.measure,
    "many-rows": many_rows.measure,
    "iterations": iterations.measure,
    "steps": steps.measure,
    "constrained": hock_schittkowski.measure,
    "minimax": minimax.measure,
    "many-functions": minimax.many_functions,
    "sizes": sizes.measure,
    "small-solves": small_solves.measure,
    "games": games.measure,
    "poisoning": games.poisoning,
    "networks": networks.equal_passes,
    "network-seconds": networks.equal_seconds,
    "large-network": large_network.measure,
    "loop-limits": own_loop.limits,
    "loop-short": short_tasks.short_runs,
    "loop-groups": own_loop.worst_groups,
    "loop-cost": own_loop.step_cost,
    "classifier": fits.sixteen,
    "estimators": fits.measure,
    "newer-models": fits.newer_models,
    "plain-peers": fits.plain_peers,
    "shifts": shifts.measure,
    "ten-million": fits.ten_million,
    "limits": limits.beside_fairlearn,
    "limits-simulated": new_rows.simulated,
    "limits-real": new_rows.real,
    "limits-million": limits.million_rows,
    "reading": reading.measure,
    "commands": commands.measure,
}


def processor() -> str:
    """Name the processor, and say if it has AVX-512, since several generations share one name."""
    file = Path("/proc/cpuinfo")
    info = file.read_text() if file.exists() else ""
    named = re.search(r"model name\s*: (.*)", info)
    name = named[1] if named else platform.machine()
    return f"{name} (AVX-512)" if "avx512f" in info else name


def store(part: str, section: str, machine: str) -> None:
    """The page keeps its other tables, if they come from this machine."""
    method, _, tables = PAGE.read_text("utf-8").partition(MARK)
    heading, *marked = re.split(r"<!-- (\S+) -->", tables)
    kept = dict(zip(marked[::2], marked[1::2], strict=True)) if heading.strip() == machine else {}
    kept[part] = section
    sections = [f"<!-- {name} -->\n{kept[name].strip()}" for name in PARTS if name in kept]
    PAGE.write_text("\n\n".join([method + MARK, machine, *sections]) + "\n", "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", help=", ".join(PARTS))
    parts = parser.parse_args().parts or list(PARTS)
    if unknown := [part for part in parts if part not in PARTS]:
        parser.error(f"{unknown[0]} is no part; choose from {', '.join(PARTS)}")
    threads = _threads.count()
    torch.set_num_threads(threads)
    machine = (
        f"Measured on {processor()}, with {threads} threads for every solver, "
        f"Python {platform.python_version()} and the versions in `requirements.lock`."
    )
    with threadpool_limits(threads):
        for part in parts:
            table = PARTS[part]()
            section = f"## {table.title}\n\n{markdown(table.header, table.rows)}"
            print(section, flush=True)
            store(part, section, machine)


if __name__ == "__main__":
    main()
