'use client';

import { createContext, use } from 'react';
import { DEFAULT_SIDE_NAMES } from '@/lib/domain/side-names';

export const SideNamesContext = createContext(DEFAULT_SIDE_NAMES);

export const useSideNames = () => use(SideNamesContext);
