import { names, type Hooks } from './entry';

export const HOOKS: Hooks[] = [
  {
    packages: ['@tanstack/react-query', 'react-query'],
    readers: names('useMutation useQueryClient'),
    queries: names('useQuery useInfiniteQuery'),
    awaits: names('mutationFn'),
  },
  { packages: ['swr'], queries: names('useSWR') },
  { packages: ['react-redux'], readers: names('useSelector useDispatch') },
  { packages: ['zustand'], readers: names('create useStore useShallow') },
  { packages: ['react-i18next'], readers: names('useTranslation Trans') },
  { packages: ['react-intl'], readers: names('useIntl FormattedMessage') },
  { packages: ['next-themes'], readers: names('useTheme') },
  { packages: ['next/navigation', 'next/router'], readers: names('useRouter usePathname useParams') },
  {
    packages: ['react-hook-form'],
    own: names('useForm useFieldArray'),
    readers: names('FormProvider Controller useFormContext useFormState useWatch'),
    awaits: names('handleSubmit'),
  },
  { packages: ['@mantine/hooks', '@chakra-ui/react'], own: names('useDisclosure') },
];
