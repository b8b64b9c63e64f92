import './without-eval.ts';
import './styles/theme.css';
import './styles/controls.css';
import './styles/layout.css';
import { mount } from 'svelte';
import * as z from 'zod';
import { demandOf } from '../src-core/plain-issues.ts';
import App from './App.svelte';

// For the core's parsers, which put the validator's text in a sentence of theirs.
z.config({ customError: (issue) => `It ${demandOf(issue)}` });

mount(App, { target: document.body });
