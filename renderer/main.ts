import './app/app.css';
import './app/small-windows.css';
import './app/workstation.ts';
import { openWorkstation } from './host/state.ts';
import { playMachineSounds } from './sound/machine-sounds.ts';

playMachineSounds();
void openWorkstation();
