import { computed, onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import type { Alarm, AlarmPriority } from '@shared/records'

/** Pitches in hertz. The more urgent, the more and higher the notes. */
const TUNES: Record<AlarmPriority, number[]> = { high: [988, 784, 988, 784], medium: [659, 523], low: [440] }
const NOTE_SECONDS = 0.18
const REPEAT_MS = 10_000
/** Alarms that come in a flood sound as one. */
const LEAST_GAP_MS = 2_000

function play(audio: AudioContext, priority: AlarmPriority): void {
  TUNES[priority].forEach((frequency, index) => {
    const start = audio.currentTime + index * NOTE_SECONDS
    const note = new OscillatorNode(audio, { frequency, type: 'triangle' })
    const volume = new GainNode(audio)
    volume.gain.setValueAtTime(0.25, start).exponentialRampToValueAtTime(0.01, start + NOTE_SECONDS)
    note.connect(volume).connect(audio.destination)
    note.start(start)
    note.stop(start + NOTE_SECONDS)
  })
}

/**
 * Sounds each alarm once, and those of high priority until they leave `sounding`, whose most urgent comes first.
 * Returns whether sound is blocked: a browser allows it only after a first click or key.
 */
export function useAlarmSound(sounding: Readonly<Ref<Alarm[]>>): Readonly<Ref<boolean>> {
  const allowed = shallowRef(Boolean(window.yardmaster) || navigator.userActivation.hasBeenActive)
  for (const type of ['click', 'keyup']) addEventListener(type, () => (allowed.value = true), { once: true })

  let audio: AudioContext | undefined
  let playedAt = -Infinity
  let heard = new Set<string>()

  function sound(priority: AlarmPriority): void {
    if (!allowed.value || performance.now() - playedAt < LEAST_GAP_MS) return
    playedAt = performance.now()
    audio ??= new AudioContext()
    void audio.resume()
    play(audio, priority)
  }

  watch(
    sounding,
    (alarms) => {
      const fresh = alarms.find(({ key }) => !heard.has(key))
      heard = new Set(alarms.map(({ key }) => key))
      if (fresh) sound(fresh.priority)
    },
    { immediate: true },
  )

  const timer = setInterval(() => sounding.value[0]?.priority === 'high' && sound('high'), REPEAT_MS)
  onScopeDispose(() => clearInterval(timer))

  return computed(() => !allowed.value && sounding.value.length > 0)
}
