title: Every unit and function, each against its definition
units: {force: N, length: m}
parameters:
  one_inch: 0.0254 m
  one_pound: 0.45359237*9.80665 N
calculations:
  unit: {type: plane_stress, sx: 1}
expect:
  - {get: calculations.unit.s1, equals: "1 Pa*(1 «mm|MM|millimetre|millimetres|millimeter|millimeters»)/(0.001 m)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 «cm|centimetre|centimetres|centimeter|centimeters»)/(0.01 m)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1000 «m|metre|metres|meter|meters»)/(1 km)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 «in|inch|inches»)/(0.0254 m)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 «ft|foot|feet»)/(12*one_inch)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(5 ft + (3/4) in)/(60.75*one_inch)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 «kN|KN|kilonewton|kilonewtons»)/(1000 «N|newton|newtons»)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 GN)/(1000 MN)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 MN)/(1e6 N)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 tf)/(1000 kgf)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 kgf)/(9.80665 N)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 «lbf|lb|lbs|pound|pounds»)/(one_pound)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 «kip|kips»)/(1000*one_pound)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 klf)/(1000 plf)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 plf)/(one_pound/(12*one_inch))"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 GPa)/(1000 «MPa|Mpa|mpa»)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 kPa)/(1000 Pa)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 MPa)/(1 «N/mm^2|N/mm2|N/mm²»)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 ksi)/(1000 psi)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 psi)/(one_pound/one_inch^2)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 ksf)/(1000 psf)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 psf)/(one_pound/(12*one_inch)^2)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 pcf)/(one_pound/(12*one_inch)^3)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 «tonne|tonnes»)/(1000 «kg|kgs»)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 Hz)/(1/(1 «s|sec»))"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1 kW)/(1000 «W|watt|watts»)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(9 «degF|°F|℉|deg_F»)/(5 «degC|°C|℃|deg_C|K»)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(180 «deg|°|degree|degrees»)/((pi) «rad|radian|radians|rads»)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(1000 mrad)/(1 rad)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(«250*10^6 mm^4|250e6 mm4|250×10⁶ mm⁴»)/(2.5e-4 m^4)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(«.5|+0.5|5E-1|0.50»)/(1/2)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(010)/(10)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(-2^2)/(-4)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(sqrt(16) + abs(-1))/(5)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(min(1, 2) + max(3, 4))/(5)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(ln(exp(2)))/(2)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(sin(30) + cos(60) + tan(45))/(2)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(asin(0.5) + acos(0.5) + atan(1))/(135 deg)"}
  - {get: calculations.unit.s1, equals: "1 Pa*(cosh(1) - sinh(1))/(exp(-1))"}
  - {get: calculations.unit.s1, equals: "1 Pa*(tanh(1))/(sinh(1)/cosh(1))"}
