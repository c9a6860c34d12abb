// The textures and paints that every room shares.
import { html, type TemplateResult } from 'lit';
import { range, scatter } from '../component.ts';
import { palette, SHARED_GRADIENTS, stopsOf } from './paints.ts';

function specks(seed: number): string {
  const speck = (index: number): string => {
    // One speck to a cell, so that the pattern has no clumps to give its repeat away.
    const x = ((index % 18) + scatter(seed + index)) / 12;
    const y = (Math.floor(index / 18) + scatter(seed + index + 0.5)) / 12;
    return `M${x.toFixed(3)} ${y.toFixed(3)}h.012`;
  };
  return range(18 * 18)
    .map(speck)
    .join('');
}

/** The ridges of wrinkle paint. Drawn twice, a little apart, they have a lit side. */
function wrinkles(offset: number): string {
  const ridge = (index: number): string => {
    const [x, y] = [index % 22, Math.floor(index / 22)].map(
      (cell, axis) => (cell + scatter(index + axis / 2)) / 14.7 - offset,
    );
    const angle = scatter(index * 3.1) * Math.PI;
    return `M${x!.toFixed(3)} ${y!.toFixed(3)}l${(0.07 * Math.cos(angle)).toFixed(3)} ${(0.07 * Math.sin(angle)).toFixed(3)}`;
  };
  return range(22 * 22)
    .map(ridge)
    .join('');
}

/** Each hammer strikes with a force of its own. */
const INK_STOPS = range(67)
  .map((stop) => `${stop / 66} #1d1b29 ${(0.74 + 0.26 * scatter(stop)).toFixed(2)}`)
  .join(', ');

export const MATERIALS: TemplateResult = html`${palette(SHARED_GRADIENTS).definitions}<svg
    class="materials"
    aria-hidden="true"
  >
    <defs>
      <linearGradient id="ink" gradientUnits="userSpaceOnUse" x1="0" x2="1487.5">
        ${stopsOf(INK_STOPS)}
      </linearGradient>
      <pattern id="stipple" width="1.5" height="1.5" patternUnits="userSpaceOnUse">
        <path
          d=${specks(1)}
          stroke="#000"
          stroke-opacity=".045"
          stroke-width=".035"
          stroke-linecap="round"
        ></path>
        <path
          d=${specks(900)}
          stroke="#fff"
          stroke-opacity=".055"
          stroke-width=".03"
          stroke-linecap="round"
        ></path>
      </pattern>
      <pattern id="crinkle" width="1.5" height="1.5" patternUnits="userSpaceOnUse">
        <path d=${wrinkles(0)} stroke="#000" stroke-opacity=".2" stroke-width=".022"></path>
        <path d=${wrinkles(0.018)} stroke="#fff" stroke-opacity=".11" stroke-width=".016"></path>
      </pattern>
      <pattern id="card-edges" width="8" height=".13" patternUnits="userSpaceOnUse">
        <rect width="8" height=".13" fill="#ddd0a9"></rect>
        <path
          d="M0 .02h8M0 .085h8"
          stroke="#9c8b62"
          stroke-opacity=".55"
          stroke-width=".022"
        ></path>
      </pattern>
      <pattern id="perforated" width=".3" height=".3" patternUnits="userSpaceOnUse">
        <circle cx=".075" cy=".075" r=".06" fill="#0c0a0e"></circle>
        <circle cx=".225" cy=".225" r=".06" fill="#0c0a0e"></circle>
      </pattern>
      <filter
        id="soft"
        color-interpolation-filters="sRGB"
        x="-30%"
        y="-80%"
        width="160%"
        height="260%"
      >
        <feGaussianBlur stdDeviation="1.1"></feGaussianBlur>
      </filter>
    </defs>
  </svg>`;
