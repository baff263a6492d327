import type { EdgeFacts, NodeFacts, RequiredAction } from '@shared/driving'
import type { Order, OrderStage } from '@shared/records'
import type { VehicleActions } from '@shared/site'
import type { AccessStore } from './access-store'
import { keepSecrets, withSecrets, type Link } from './link-secrets'
import type { SiteStore } from './site-store'

export type { Link }

export type NodeActionType = 'pick' | 'drop' | 'startCharging'
export type ActionParameters = NonNullable<VehicleActions[NodeActionType]>

/** A node of an order, whichever version of the protocol carries it. */
export interface Waypoint extends Omit<NodeFacts, 'actions'> {
  id: string
  x: number
  y: number
  mapId: string
  /** On the first node: the vehicle's own heading when the order was made. */
  heading?: number
  /** The edge that leads here: its id and length if the layout gives them, and what it says about driving it. */
  edge?: string
  length?: number
  along?: EdgeFacts
  /** What the layout requires of whoever passes. */
  required?: RequiredAction[]
  /** The order's own work. */
  actions: { type: NodeActionType; parameters: Record<string, unknown> }[]
  /** Under traffic control: the hop that leads here, and the last hop that is done here. */
  hop?: number
  lastHop?: number
}

/** How the last piece of an order was sent. Indexes count in the order's `route`, all of which is released. */
export interface Pieces {
  /** A vehicle that takes no updates gets one part after another, each beginning at `first`. */
  part: number
  first: number
  update: number
  /** Where the message begins. */
  from: number
  horizon: Waypoint[]
  /** The route does not reach the order's end yet. */
  isOpen: boolean
  /** The vehicle had come so far. */
  passed: number
  /** Hop numbers mean something only to the traffic control that gave them, and only for this seat. */
  seat?: string
}

/** Ids that a vehicle cannot take, each with the number that it is sent instead. */
export type Aliases = [id: string, alias: string][]

/** An order as it went to a vehicle, with what it takes to read the vehicle's answer after a restart. */
export interface SentOrder {
  order: string
  robot: string
  route: Waypoint[]
  /** Absent if the order went out whole. */
  pieces?: Pieces
  aliases?: Aliases
  /** Where the vehicle listened, and which version it spoke. */
  heardOn?: { prefix: string; version?: string }
  sentAt: number
  /** The order's stage then. A later one proves that the vehicle took it. */
  stage: OrderStage
  /** The proof for an order that began at the last stage. */
  accepted?: boolean
  /** What the vehicle reported just before. */
  before: { orderId: string; headerId: number; errors: string[] }
}

/** One site's link to its vehicles. */
export class LinkStore {
  constructor(private readonly site: SiteStore) {}

  /** Without `access`, it comes without its secrets. */
  link(access?: AccessStore): Link | undefined {
    const [link] = this.site.sql.records<Link>('SELECT record FROM links WHERE site = ?', this.site.id)
    return link && access ? withSecrets(access, this.site.id, link) : link
  }

  putLink(link: Link | undefined, access: AccessStore): void {
    this.putWithoutSecrets(keepSecrets(access, this.site.id, link))
  }

  setSending(sendsOrders: boolean): void {
    this.putWithoutSecrets({ ...this.link()!, sendsOrders })
  }

  sentOrders(): SentOrder[] {
    return this.site.sql.records('SELECT record FROM sent_orders WHERE site = ?', this.site.id)
  }

  putSentOrders(orders: SentOrder[]): void {
    const { sql, id } = this.site
    sql.transaction(() => {
      for (const sent of orders)
        sql.run('REPLACE INTO sent_orders VALUES (?, ?, ?)', id, sent.robot, JSON.stringify(sent))
    })
  }

  /** Also finds an order that has ended. */
  order(id: string): Order | undefined {
    return this.site.sql.records<Order>('SELECT record FROM orders WHERE id = ? AND site = ?', id, this.site.id)[0]
  }

  private putWithoutSecrets(link: Link | undefined): void {
    const { sql, id } = this.site
    if (link) sql.run('REPLACE INTO links VALUES (?, ?)', id, JSON.stringify(link))
    else sql.run('DELETE FROM links WHERE site = ?', id)
  }
}
