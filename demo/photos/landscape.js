/** Draws a landscape and returns its address. The same arguments always give the same picture. */
export function landscape({ sky, glow, land }, seed) {
  const random = () => Math.abs(Math.sin(++seed * 12.9898) * 43758.5453) % 1;
  const isRugged = random() < 0.5;

  const ridges = [0.22, 0.42, 0.68, 1].map((nearness, number) => {
    const base = 165 + number * 34;
    const height = () => Math.round(base - random() * (70 - number * 12));
    const steps = isRugged
      ? Array.from({ length: 9 }, (_, step) => `L${step * 50 + random() * 30} ${height()}`)
      : [`S90 ${height() - 20} 190 ${height()}`, `S330 ${height() + 20} 400 ${height()}`];
    const outline = `M-20 300V${height()}${steps.join('')}V300Z`;
    // Far ridges fade into the glow of the horizon.
    return `<path d="${outline}" fill="color-mix(in oklab, ${land} ${nearness * 100}%, ${glow})"/>`;
  });
  const sun = `cx="${70 + random() * 260}" cy="${65 + random() * 45}" fill="#fffbe8"`;

  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 300">
    <linearGradient id="sky" x2="0" y2="0.6"><stop stop-color="${sky}"/><stop offset="1" stop-color="${glow}"/></linearGradient>
    <rect width="400" height="300" fill="url(#sky)"/>
    <circle ${sun} r="42" opacity="0.15"/><circle ${sun} r="24" opacity="0.95"/>
    ${ridges.join('')}
  </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export const scenes = {
  Dawn: { sky: '#7f8fd8', glow: '#ffd0b0', land: '#40356b' },
  Glacier: { sky: '#4ba3dd', glow: '#eaf7ff', land: '#1d5382' },
  Dunes: { sky: '#f2a65a', glow: '#ffeab8', land: '#a8481c' },
  Midnight: { sky: '#0b1030', glow: '#46599f', land: '#070a1c' },
  Meadow: { sky: '#62b8ee', glow: '#f1fad2', land: '#2c7a3b' },
  Ember: { sky: '#5b1f4d', glow: '#ff8a4c', land: '#2b0f24' },
  Fog: { sky: '#9fb0b8', glow: '#eef1ee', land: '#33494b' },
  Heather: { sky: '#b79ae8', glow: '#ffe3f1', land: '#63308c' },
  Lagoon: { sky: '#1cb5c4', glow: '#dcfff0', land: '#055e68' },
  Canyon: { sky: '#5a9fc9', glow: '#ffd9b3', land: '#86291a' },
  Aurora: { sky: '#101c40', glow: '#4fe0b0', land: '#081a2b' },
  Harvest: { sky: '#86bfd0', glow: '#fff3bd', land: '#946a0c' },
};
