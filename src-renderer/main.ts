import './without-eval.ts';
import './styles/theme.css';
import './styles/controls.css';
import './styles/layout.css';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.body });
