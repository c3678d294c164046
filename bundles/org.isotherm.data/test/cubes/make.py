"""Writes cubes.zip: made-up cubes as xarray, netCDF4, h5netcdf and zarr save them, and xarray's table of each."""
import shutil
import tempfile
import warnings
from pathlib import Path

import h5py
import netCDF4
import numcodecs
import numpy as np
import pandas as pd
import xarray as xr
import zarr
from zarr import codecs

warnings.simplefilter("ignore")
OUT = Path(tempfile.mkdtemp())
for part in ("read", "refused", "grids"):
    (OUT / part).mkdir()

DIMS = ("region", "time", "level")
values = np.random.default_rng(1).integers(-3, 4, (3, 16, 1)) + np.arange(24) // 6 / 4
values[1, 2:5] = np.nan
values[2, 8:] = np.nan
values[0, :8] = 0
base = xr.DataArray(values, dims=DIMS, coords=dict(
    region=["Côte d'Ivoire", "NA", "Peru"], time=pd.date_range("1999-12-25", periods=16), level=np.arange(24) * 10))


def save(name, data, encoding=None, folder="read", **options):
    path = OUT / folder / name
    if name.endswith("zarr"):
        data.to_zarr(path, encoding=encoding, consolidated=False, **options)
    else:
        data.to_netcdf(path, encoding=encoding, **options)
    if folder == "read":
        expect(path)


def expect(path):
    options = dict(engine="zarr", consolidated=False) if path.suffix == ".zarr" else {}
    with xr.open_dataset(path, decode_times=xr.coders.CFDatetimeCoder(use_cftime=True), **options) as data:
        order = max((data[name] for name in sorted(data.data_vars)), key=lambda variable: variable.size).dims
        table = data.to_dataframe(order).dropna(how="all", subset=list(data.data_vars)).reset_index()
    for name, column in table.items():
        if hasattr(column.iloc[0], "strftime"):
            clock = any(time.hour or time.minute for time in column)
            table[name] = [time.strftime("%Y-%m-%d %H:%M:%S" if clock else "%Y-%m-%d") for time in column]
        elif isinstance(column.iloc[0], bytes):
            table[name] = column.str.decode("utf8")
        elif column.dtype in ("float32", "bool"):
            table[name] = column.astype(float)
    table.to_csv(f"{path}.csv", index=False)


def each(name, encodings, **options):
    """The same values once in each encoding."""
    save(name, xr.Dataset({key: base for key in encodings}), encodings, **options)


TYPES = dict(f4=dict(dtype="f4", _FillValue=1e20), f8=dict(_FillValue=None, missing_value=-999.9),
             i1=dict(dtype="i1", scale_factor=0.25, _FillValue=-127),
             u1=dict(dtype="i1", _Unsigned="true", scale_factor=0.03125, add_offset=-4.0, _FillValue=-1),
             i2=dict(dtype="i2", scale_factor=0.125, add_offset=100.0, _FillValue=-32768),
             i4=dict(dtype="i4", scale_factor=0.25, _FillValue=-9999))
WIDE = dict(u2=dict(dtype="u2", scale_factor=0.25, add_offset=-10000.0, _FillValue=65535),
            i8=dict(dtype="i8", scale_factor=0.25, _FillValue=-99))
PARTS = (2, 5, 24)
each("classic.nc", TYPES, format="NETCDF3_CLASSIC")
each("records.nc", TYPES, format="NETCDF3_64BIT", unlimited_dims=["region"])
save("one-record-variable.nc", xr.Dataset(dict(odd=(("step", "place"), np.arange(15, dtype="i2").reshape(5, 3)))),
     format="NETCDF3_CLASSIC", unlimited_dims=["step"])
each("types.nc", TYPES | WIDE)
each("classic-model.nc", dict(a=dict(zlib=True, chunksizes=PARTS)), format="NETCDF4_CLASSIC", unlimited_dims=["region"])
each("filters.nc", dict(
    deflated=dict(zlib=True, shuffle=False, chunksizes=PARTS), shuffled=dict(zlib=True, dtype="f4", chunksizes=(2, 7, 7)),
    summed=dict(zlib=True, fletcher32=True, chunksizes=PARTS), zstd=dict(compression="zstd", chunksizes=PARTS),
    blosc=dict(compression="blosc_lz4", chunksizes=(3, 16, 24))), unlimited_dims=["time"])
each("h5netcdf.nc", dict(a=dict(compression="gzip", chunksizes=PARTS), b=dict()), engine="h5netcdf")

NOTES = {f"note{length}": "x" * length for length in (3000, 5, 5000, 6000, *range(10, 400, 9))}
save("wordy.nc", xr.Dataset({f"v{i}": (base[0, 8:10, :2] + i).assign_attrs(NOTES if i == 0 else {}) for i in range(60)}, attrs=NOTES),
     dict(v0=TYPES["i2"]))

mixed = xr.Dataset(dict(a=base, turned=base.transpose("level", "region", "time") + 1, by_region=("region", [1, np.nan, 3])),
                   dict(height=2.0, name=("region", ["x", "y", "z"]))).isel(level=slice(3))
for name, options in (("mixed.nc", {}), ("mixed-2.zarr", dict(zarr_format=2)), ("mixed-3.zarr", dict(zarr_format=3))):
    save(name, mixed, **options)

calendars = xr.Dataset(dict(a=("step", np.arange(40.0))))
for name in ("standard", "proleptic_gregorian", "julian", "noleap", "all_leap", "360_day"):
    calendars.coords[name] = ("step", np.arange(-20, 20) * 150_007.5, dict(units="hours since 1600-2-28 6:00", calendar=name))
save("calendars.nc", calendars, format="NETCDF3_CLASSIC")

with netCDF4.Dataset(OUT / "read/unwritten.nc", "w") as file:
    file.createDimension("step", None)
    file.createDimension("place", 4)
    file.createVariable("long", "f4", ("step", "place"), fill_value=-9.0, chunksizes=(2, 2))[5:7, :2] = [[1, 2], [3, 4]]
    file.createVariable("short", ">f8", ("step", "place"), fill_value=-9.0, endian="big", chunksizes=(1, 4))[0] = [5, 6, 7, 8]
expect(OUT / "read/unwritten.nc")

BLOSC = {f"{name}_{shuffle}": numcodecs.Blosc(name, 5, shuffle, 2048 * (shuffle == 1))
         for name in ("blosclz", "lz4", "lz4hc", "zlib", "zstd") for shuffle in (0, 1, 2)}
each("blosc-2.zarr", {key: dict(compressors=codec, chunks=(3, 16, 24)) for key, codec in BLOSC.items()}, zarr_format=2)
each("codecs-2.zarr", dict(
    plain=dict(compressors=None, chunks=PARTS), gzip=dict(compressors=numcodecs.GZip()), zstd=dict(compressors=numcodecs.Zstd()),
    zlib=dict(compressors=numcodecs.Zlib(), filters=[numcodecs.Shuffle(8)]), lz4=dict(compressors=numcodecs.LZ4()),
    big=dict(dtype=">f4"), sparse=dict(chunks=(1, 8, 24), _FillValue=None),
    nested=dict(chunks=PARTS, chunk_key_encoding=dict(name="v2", separator="/"))) | TYPES | WIDE, zarr_format=2)
with zarr.config.set({"array.order": "F"}):
    each("fortran-2.zarr", dict(a=dict(chunks=PARTS)), zarr_format=2)
each("codecs-3.zarr", dict(
    plain=dict(compressors=None, chunks=PARTS), gzip=dict(compressors=codecs.GzipCodec()), sparse=dict(chunks=(1, 8, 24)),
    blosc=dict(compressors=codecs.BloscCodec(cname="zstd", shuffle="bitshuffle")),
    summed=dict(compressors=[codecs.ZstdCodec(checksum=True), codecs.Crc32cCodec()]),
    turned=dict(filters=[codecs.TransposeCodec(order=(2, 0, 1))], chunks=PARTS),
    big=dict(serializer=codecs.BytesCodec(endian="big")), sharded=dict(chunks=(1, 4, 24), shards=(2, 8, 24)),
    dotted=dict(chunks=PARTS, chunk_key_encoding=dict(name="default", separator="."))) | TYPES | WIDE, zarr_format=3)

small = base.isel(time=slice(8, 10), level=slice(2)).to_dataset(name="a")
save("bzip2.zarr", small, dict(a=dict(compressors=numcodecs.BZ2())), "refused", zarr_format=2)
save("delta.zarr", small, dict(a=dict(filters=[numcodecs.Delta("f8")])), "refused", zarr_format=2)
save("bzip2.nc", base.to_dataset(name="a"), dict(a=dict(compression="bzip2")), "refused")
netCDF4.Dataset(OUT / "refused/cdf5.nc", "w", format="NETCDF3_64BIT_DATA").close()
with h5py.File(OUT / "refused/links.nc", "w") as file:
    file["outside"] = h5py.ExternalLink("../read/types.nc", "f4")
with h5py.File(OUT / "refused/external.nc", "w") as file:
    file.create_dataset("a", (4,), "f4", external=[("cdf5.nc", 0, 16)])

# One grid in several layouts, whose value is day + 100 * row + column.
grid = xr.DataArray(np.arange(62.0)[:, None, None] + 100 * np.arange(5)[:, None] + np.arange(6), name="t", dims=("time", "lat", "lon"),
                    coords=dict(time=pd.date_range("2001-07-01", periods=62), lat=np.arange(5) * 10 + 5.0, lon=np.arange(6) * 10 - 25.0))
save("tiled.nc", grid, dict(t=dict(dtype="f4", zlib=True, chunksizes=(25, 2, 4))), "grids")
save("turned.nc", grid.transpose("lon", "time", "lat").isel(lat=slice(None, None, -1)), dict(t=dict(dtype="i2")), "grids", format="NETCDF3_CLASSIC")
with zarr.config.set({"array.order": "F"}):
    save("across-zero.zarr", grid.assign_coords(lon=grid.lon % 360).sortby("lon"),
         dict(t=dict(chunks=(62, 3, 3))), "grids", zarr_format=2)

shutil.make_archive(Path(__file__).with_name("cubes"), "zip", OUT)
shutil.rmtree(OUT)
