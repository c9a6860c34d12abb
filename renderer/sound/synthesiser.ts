// Every sound is filtered noise or a plain tone. None is a recording.

export interface Timbre {
  /** The centre of the band of noise, or the pitch of a tone, in hertz. */
  readonly frequency: number;
  readonly level: number;
  readonly tone?: OscillatorType;
  /** How narrow the band is. */
  readonly resonance?: number;
  /** For a steady sound: how many times a second it is chopped. */
  readonly flutter?: number;
}

export class Synthesiser {
  private readonly noise: AudioBuffer;
  private readonly output: AudioNode;
  private readonly steady = new Map<Timbre, GainNode>();

  constructor(readonly context: BaseAudioContext) {
    this.noise = context.createBuffer(1, 2 * context.sampleRate, context.sampleRate);
    const samples = this.noise.getChannelData(0);
    samples.forEach((_, index) => (samples[index] = Math.random() * 2 - 1));
    this.output = context.createDynamicsCompressor();
    this.output.connect(context.destination);
  }

  /** A sound that dies away over `duration`, beginning `delay` seconds from now. */
  strike(timbre: Timbre, duration: number, delay = 0): void {
    const start = this.context.currentTime + delay;
    const { source, gain } = this.voice(timbre);
    gain.gain.setValueAtTime(timbre.level, start);
    gain.gain.exponentialRampToValueAtTime(0.0005, start + duration);
    if (source instanceof AudioBufferSourceNode) source.start(start, Math.random());
    else source.start(start);
    source.stop(start + duration);
  }

  /** Fades a steady sound in or out. */
  sustain(timbre: Timbre, isOn: boolean): void {
    let gain = this.steady.get(timbre);
    if (!gain && !isOn) return;
    if (!gain) {
      const voice = this.voice(timbre);
      voice.source.start();
      gain = voice.gain;
      this.steady.set(timbre, gain);
    }
    gain.gain.setTargetAtTime(isOn ? timbre.level : 0, this.context.currentTime, 0.03);
  }

  private voice(timbre: Timbre): { source: AudioScheduledSourceNode; gain: GainNode } {
    const { context } = this;
    const { frequency, tone, resonance = 1, flutter } = timbre;
    const source = tone
      ? new OscillatorNode(context, { type: tone, frequency })
      : new AudioBufferSourceNode(context, { buffer: this.noise, loop: true });
    const band = tone
      ? { type: 'lowpass' as const, frequency: frequency * 6 }
      : { type: 'bandpass' as const, frequency, Q: resonance };
    const filtered = source.connect(new BiquadFilterNode(context, band));
    const gain = new GainNode(context, { gain: 0 });
    (flutter ? this.chopped(filtered, flutter) : filtered).connect(gain).connect(this.output);
    return { source, gain };
  }

  private chopped(input: AudioNode, rate: number): AudioNode {
    const { context } = this;
    const gate = new GainNode(context, { gain: 0.5 });
    const chopper = new OscillatorNode(context, { type: 'sawtooth', frequency: rate });
    chopper.connect(new GainNode(context, { gain: -0.5 })).connect(gate.gain);
    chopper.start();
    return input.connect(gate);
  }
}
