import { names, type Pure, type Renderer } from './entry';

export const PURE: Pure[] = [
  { packages: names('react prop-types clsx classnames class-variance-authority tailwind-merge tailwind-variants') },
  {
    packages: names('zod yup valibot joi @hookform/resolvers'),
    configures: names('config setErrorMap setLocale addMethod'),
  },
  {
    packages: names(
      'ramda immer reselect jotai graphql-tag polished color chroma-js uuid nanoid d3-* @tanstack/react-table',
    ),
  },
  {
    packages: names('lodash lodash-es'),
    configures: names('mixin extend'),
    unsteady: names('now'),
    counts: names('uniqueId'),
  },
  {
    packages: names('date-fns'),
    configures: names('setDefaultOptions'),
    unsteady: names('startOfToday endOfToday startOfTomorrow startOfYesterday'),
  },
  {
    packages: names('dayjs moment'),
    configures: names('extend locale updateLocale defineLocale setDefault'),
    unsteady: names('default now'),
  },
  { packages: names('luxon'), unsteady: names('now local') },
  { packages: names('@faker-js/faker'), configures: names('seed') },
  { packages: names('framer-motion motion @mui/* @material-ui/*') },
];

export const RENDERERS: Renderer[] = [
  { packages: names('react-dom/server react-dom/static @react-pdf/renderer @react-email/*'), renders: 'once' },
  {
    packages: names('@react-three/* react-three-fiber react-konva @pixi/react ink react-native'),
    renders: 'elsewhere',
  },
];
