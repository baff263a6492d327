import { z } from 'zod'
import { id } from '../fields'
import type { Message } from '../messages'
import { vehicleSchema, type Vehicle } from '../scenario'
import { nothing, returns } from './method'

const USUAL_PREFIXES = ['uagv/v2', 'vda5050/v3']

export const MQTT_VERSIONS = ['3.1.1', '5'] as const

const pem = z.string().max(100_000)

const topicPrefix = z
  .string()
  .transform((text) => text.trim().replace(/\/+$/, ''))
  .pipe(id.regex(/^[^+#\p{Cc}]+$/u, 'expected the start of a topic without + or #, such as uagv/v2'))

/** How a site reaches its vehicles. The password and the private key are kept apart, so that they never travel with these. */
export const linkSettingsSchema = z.strictObject({
  address: z.string().max(1_000),
  user: z.string().max(1_000).optional(),
  /** The certificates to trust in place of the usual authorities, as PEM text. */
  certificate: pem.optional(),
  /** What Yardmaster shows to the broker: its own certificate, then any that issued it. */
  clientCertificate: pem.optional(),
  /** Absent: a new one for each run. */
  clientId: z
    .string()
    .max(200)
    .regex(/^\P{Cc}*$/u, 'expected no control characters')
    .optional(),
  /** Absent: 3.1.1. */
  mqttVersion: z.enum(MQTT_VERSIONS).optional(),
  prefixes: z.array(topicPrefix).min(1).max(10).default(USUAL_PREFIXES),
  /** How long a vehicle has to answer before an order or an action is sent again. */
  answerSeconds: z.number().min(0.1).max(600).default(5),
  /** The standard asks for a state at least every 30 s. */
  silentSeconds: z.number().min(1).max(3_600).default(45),
})
export type LinkSettings = z.output<typeof linkSettingsSchema>

/** Without `password` the saved one stays, as long as address and user do; likewise `clientKey` for the address. */
const linkDraftSchema = linkSettingsSchema.extend({
  password: z.string().max(1_000).optional(),
  clientKey: pem.optional(),
  keyPassphrase: z.string().max(1_000).optional(),
})
export type LinkDraft = z.output<typeof linkDraftSchema>

/** A vehicle that was heard on the broker, or that a robot is tied to. */
export interface VehicleView extends Vehicle {
  robot?: string
  /** `unheard`: no state since the link began. `silent`: none for too long. `offline`: it or the broker said so. */
  contact: 'online' | 'unheard' | 'silent' | 'offline'
  heardAt?: number
  battery?: number
  operatingMode?: string
  paused?: boolean
  errors: string[]
  /** Why its robot gets no moves although it reports. */
  doubt?: Message
  /** The fields of its last state that could not be used. */
  unusable: string[]
  factsheet?: { mostNodes?: number }
  /** How many of its messages were set aside. */
  ignored: number
}

/** `partial`: only some of its fields were set aside. */
export const IGNORED_KINDS = ['malformed', 'partial', 'oversized', 'out-of-order'] as const
export type IgnoredKind = (typeof IGNORED_KINDS)[number]

export interface LinkTraffic {
  /** Why the broker is out of reach, while it is. */
  fault?: Message
  /** Names the topics that the broker does not let us read. */
  warning?: Message
  received: number
  ignored: Record<IgnoredKind, number>
  /** The newest first. */
  lastIgnored: { number: number; at: number; topic: string; kind: IgnoredKind; cause: Message }[]
  vehicles: VehicleView[]
}

export interface LinkView {
  settings?: LinkSettings
  hasPassword: boolean
  hasClientKey: boolean
  /** The broker was named on the command line, so that nothing about the link is saved. */
  forThisRun: boolean
  traffic?: LinkTraffic
}

export interface ApiKey {
  id: number
  name: string
  createdAt: number
  createdBy: string
  readOnly: boolean
}

export interface TaskApiView {
  /** Where it listens, if it does. */
  origin?: string
  /** Only where it has a port of its own and can be switched: in the desktop application. */
  port?: number
  fault?: Message
  keys: ApiKey[]
}

export const linkMethods = {
  'link.get': returns<LinkView>()(nothing),
  /** Connects and subscribes, and publishes nothing. Refuses with the cause if that fails. */
  'link.test': returns<{ warning?: Message }>()(linkDraftSchema),
  /** A link to another address only watches. */
  'link.save': returns()(linkDraftSchema),
  'link.remove': returns()(nothing),
  'link.sendOrders': returns()(z.strictObject({ on: z.boolean() })),
  /** Ties the vehicle to this robot, which is added if the site has none of that id. */
  'link.adopt': returns()(z.strictObject({ vehicle: vehicleSchema, robot: id, type: id.optional() })),
  /** Without `robot`, every vehicle. Answers with the robots that could not be told. */
  'link.pause': returns<{ unreached: string[] }>()(z.strictObject({ robot: id.optional(), paused: z.boolean() })),
  'taskApi.get': returns<TaskApiView>()(nothing),
  'taskApi.switch': returns()(z.strictObject({ on: z.boolean(), port: z.int().min(0).max(65_535) })),
  /** The only time that the key is shown. It opens the task API of the current site, and nothing else. */
  'taskApi.addKey': returns<{ key: string }>()(
    z.strictObject({ name: z.string().trim().pipe(id.max(100)), readOnly: z.boolean().default(false) }),
  ),
  'taskApi.revokeKey': returns()(z.strictObject({ id: z.int() })),
}
