"""
Storm forecasts across the date line
====================================

Six made-up forecasts agree on a storm, but not on where it is. Their plain mean is a weak, wide
patch of rain. Their barycenter on the globe is one storm, and the date line is no border to it.
The script writes the ensemble as netCDF, and this command averages it too::

    barycentra barycenter forecasts.nc --member all --per area --metric haversine --tol 1e-4 --keep-total -o storm.nc --plot storm.png
"""  # noqa: E501

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

import barycentra as bc

latitudes, longitudes = np.arange(50, -1, -1.0), np.r_[-180:-139, 140:180].astype(float)
cells = np.stack(np.meshgrid(latitudes, longitudes, indexing="ij"), -1)
eyes = np.random.default_rng(3).normal((25, 180), (4, 8), (6, 2))
globe = bc.Cost("haversine")
rain = 40 * np.exp(-globe.matrix(eyes, cells.reshape(-1, 2)) / np.radians(4) ** 2)
xr.DataArray(
    np.where(rain > 1, rain, 0).reshape(6, *cells.shape[:2]),
    {"member": range(6), "lat": latitudes, "lon": longitudes},
    name="rain",
    attrs={"units": "mm"},
).to_netcdf("forecasts.nc")

forecasts = bc.read("forecasts.nc", member="all", per="area")
result = bc.barycenter(forecasts, cost=globe, tol=1e-4)
storm = result.barycenter.to_xarray() * result.totals.mean()
mean = xr.concat([forecast.to_xarray() for forecast in forecasts], "member").mean("member")
print(result)

figure = Figure(figsize=(12, 3), layout="constrained")
fields = {"one forecast": forecasts[0].to_xarray(), "plain mean": mean, "barycenter": storm}
for axes, (title, field) in zip(figure.subplots(1, 3), fields.items(), strict=True):
    bc.plot.masses(bc.Density(field), ax=axes).set_title(f"{title}: up to {field.max():.0f} mm")
figure.savefig("storms.png", dpi=90)
