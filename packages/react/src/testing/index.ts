'use client';

export {
  simulateKeyboard,
  type SimulatedKeyboard,
  type SimulatedKeyboardOptions,
} from './simulate-keyboard.js';
