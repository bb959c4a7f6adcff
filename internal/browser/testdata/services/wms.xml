<?xml version="1.0" encoding="UTF-8"?>
<WMS_Capabilities version="1.3.0" xmlns="http://www.opengis.net/wms" xmlns:xlink="http://www.w3.org/1999/xlink">
  <Service><Name>WMS</Name><Title>Plain</Title></Service>
  <Capability>
    <Request>
      <GetMap>
        <Format>image/png</Format>
        <DCPType><HTTP><Get><OnlineResource xlink:href="https://app.test/services/paint/40/wms"/></Get></HTTP></DCPType>
      </GetMap>
    </Request>
    <Layer>
      <Title>All</Title>
      <CRS>EPSG:3857</CRS>
      <EX_GeographicBoundingBox>
        <westBoundLongitude>-180</westBoundLongitude><eastBoundLongitude>180</eastBoundLongitude>
        <southBoundLatitude>-85</southBoundLatitude><northBoundLatitude>85</northBoundLatitude>
      </EX_GeographicBoundingBox>
      <Layer><Name>plain</Name><Title>Plain</Title></Layer>
    </Layer>
  </Capability>
</WMS_Capabilities>
