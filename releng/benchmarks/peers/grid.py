"""The peer of the case grid: python3 grid.py DIR. It gets the weights ready-made, and assumes that no value is missing."""
import statistics
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.sparse
import xarray as xr

work = Path(sys.argv[1])
entries = pd.read_csv(work / "grid-weights.csv", keep_default_na=False)
shares = entries.weight / entries.groupby("region").weight.transform("sum")
weights = scipy.sparse.csr_array((shares, (pd.factorize(entries.region)[0], entries.cell)), (entries.region.nunique(), 180 * 360))
land = np.unique(entries.cell)
land_weights = weights[:, land]


def usual():
    """A year at a time: the mean of each cell and of its square, and then the weights."""
    total = 0
    with xr.open_dataset(work / "grid.nc") as grid:
        for _, year in grid.tas.groupby("time.year"):
            celsius = year.astype(float) - 273.15
            total += sum((weights @ each.mean("time").values.ravel()).sum() for each in (celsius, celsius ** 2))
    return total


def tuned():
    """Only the cells with a weight, undecoded, in blocks that stay in the processor's cache."""
    total = 0
    with xr.open_dataset(work / "grid.nc", mask_and_scale=False) as grid:
        tas, years = grid.tas.variable, grid.time.dt.year.values
        for year in np.unique(years):
            days, sums = np.flatnonzero(years == year), 0
            for start in range(days[0], days[-1] + 1, 16):
                block = tas[start:min(start + 16, days[-1] + 1)].values
                celsius = block.reshape(len(block), -1).take(land, axis=1).astype(float) - 273.15
                sums += np.array([celsius.sum(0), np.einsum("ij,ij->j", celsius, celsius)])
            total += (land_weights @ sums.T).sum() / len(days)
    return total


for peer in (tuned, usual):
    check, times = peer(), []
    for _ in range(3):
        start = time.perf_counter()
        peer()
        times.append(time.perf_counter() - start)
    print(f"grid,xarray,{peer.__name__},{statistics.median(times):.4g},{check:.10g}", flush=True)
