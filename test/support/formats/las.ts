/** A small LAS file of depth, sonic and density, with any part replaced. */
export function lasText(parts = {}) {
  const {
    version = 'VERS. 2.0 : CWLS\nWRAP. NO : one line a depth',
    well = 'STRT.M 100 :\nSTOP.M 101 :\nNULL. -999.25 :\nWELL. Tern 1 : WELL',
    curves = 'DEPT.M : depth\nDT  .US/M : sonic\nRHOB.K/M3 : density',
    data = '100.0 400.5 2100.0\n100.5 -999.25 2200.0\n101.0 300.0 2300.5',
  } = parts;
  return `~Version\n${version}\n~Well\n${well}\n~Curve\n${curves}\n~A DEPT DT RHOB\n${data}\n`;
}
