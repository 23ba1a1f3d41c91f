import { createFileRoute } from '@tanstack/react-router';
import Help from '../shop/Help';

export const Route = createFileRoute('/help/$topic')({ component: Help });
