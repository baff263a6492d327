export const linkMessages = {
  'link.bad-address': {
    en: 'The broker’s address must look like mqtt://host:1883 or, with TLS, mqtts://host:8883. ws:// and wss:// work too.',
    de: 'Die Adresse des Brokers muss wie mqtt://host:1883 aussehen, mit TLS wie mqtts://host:8883. Auch ws:// und wss:// gehen.',
  },
  'link.bad-certificate': {
    en: 'The certificate must be PEM text that begins with -----BEGIN CERTIFICATE-----, and hold no private key.',
    de: 'Das Zertifikat muss PEM-Text sein, mit -----BEGIN CERTIFICATE----- beginnen und darf keinen privaten Schlüssel enthalten.',
  },
  'link.certificate-without-tls': {
    en: 'A certificate is used only with TLS. Begin the address with mqtts:// or wss://.',
    de: 'Ein Zertifikat gilt nur mit TLS. Die Adresse mit mqtts:// oder wss:// beginnen.',
  },
  'link.half-a-pair': {
    en: 'A client certificate and its private key are needed together.',
    de: 'Client-Zertifikat und privater Schlüssel werden zusammen gebraucht.',
  },
  'link.bad-key': {
    en: 'The private key must be PEM text that begins with -----BEGIN and names a PRIVATE KEY.',
    de: 'Der private Schlüssel muss PEM-Text sein, der mit -----BEGIN beginnt und PRIVATE KEY nennt.',
  },
  'link.locked-key': {
    en: 'The private key is encrypted, and its passphrase is missing or wrong.',
    de: 'Der private Schlüssel ist verschlüsselt, und seine Passphrase fehlt oder ist falsch.',
  },
  'link.other-key': {
    en: 'The private key does not belong to the client certificate. In a chain, the client’s own comes first.',
    de: 'Der private Schlüssel gehört nicht zum Client-Zertifikat. In einer Kette steht das eigene zuerst.',
  },
  'link.flag-without-broker': {
    en: 'The flags that begin with --mqtt- need --mqtt or --send-orders.',
    de: 'Die Optionen mit --mqtt- brauchen --mqtt oder --send-orders.',
  },
  'link.password-without-user': { en: 'A password needs a user.', de: 'Zu einem Passwort gehört ein Benutzer.' },
  'link.simulated': {
    en: 'The current site is simulated, so it takes no live fleet. Open or copy a real site first, or name one with --scenario.',
    de: 'Der aktuelle Standort wird simuliert und nimmt keine echte Flotte an. Zuerst einen echten Standort öffnen oder kopieren, oder einen mit --scenario nennen.',
  },
  'link.none': {
    en: 'This site has no broker. Set one on the Link screen, or name one with --mqtt.',
    de: 'Dieser Standort hat keinen Broker. Unter Anbindung einen eintragen oder mit --mqtt nennen.',
  },
  'link.for-this-run': {
    en: 'The command line sets the link for this run. Start without --mqtt and --send-orders to change it here.',
    de: 'Die Befehlszeile legt die Anbindung für diesen Lauf fest. Ohne --mqtt und --send-orders starten, um sie hier zu ändern.',
  },
  'link.unreachable': { en: 'No connection to {address}: {cause}', de: 'Keine Verbindung zu {address}: {cause}' },
  'link.login-refused': { en: 'the broker refused user or password', de: 'der Broker lehnt Benutzer oder Passwort ab' },
  'link.version-refused': {
    en: 'the broker does not speak this version of MQTT',
    de: 'der Broker spricht diese MQTT-Version nicht',
  },
  'link.id-refused': { en: 'the broker refused the client id', de: 'der Broker lehnt die Client-ID ab' },
  'link.id-taken': {
    en: 'another program has connected with the same client id',
    de: 'ein anderes Programm hat sich mit derselben Client-ID verbunden',
  },
  'link.client-refused': {
    en: 'the broker wants a client certificate that it trusts',
    de: 'der Broker verlangt ein Client-Zertifikat, dem er vertraut',
  },
  'link.topics-refused': { en: 'this user may not read {topics}', de: 'dieser Benutzer darf {topics} nicht lesen' },
  'link.nobody-listens': { en: 'nothing listens on that port', de: 'auf diesem Port antwortet nichts' },
  'link.unknown-host': { en: 'that host name is unknown', de: 'dieser Rechnername ist unbekannt' },
  'link.untrusted': {
    en: 'the broker’s certificate is not trusted ({cause})',
    de: 'dem Zertifikat des Brokers wird nicht vertraut ({cause})',
  },
  'link.closed': {
    en: 'the broker closed the connection; check that it runs, and whether it uses TLS',
    de: 'der Broker hat die Verbindung beendet; prüfen, ob er läuft und ob er TLS verwendet',
  },
  'link.no-answer': { en: 'the broker does not answer', de: 'der Broker antwortet nicht' },
  'link.subscription-refused': {
    en: 'this user may not read the topics under {prefixes}',
    de: 'dieser Benutzer darf die Topics unter {prefixes} nicht lesen',
  },

  'link.not-json': { en: 'not JSON', de: 'kein JSON' },
  'link.no-object': { en: 'must be an object', de: 'muss ein Objekt sein' },
  'link.unusable': { en: 'what it reports as {fields} cannot be used', de: 'seine Angabe zu {fields} ist unbrauchbar' },
  'link.no-battery': {
    en: 'it reports no battery level that can be used',
    de: 'das Fahrzeug meldet keinen brauchbaren Akkustand',
  },
  'link.other-map': {
    en: 'it is on the map "{map}", which the layout does not have',
    de: 'das Fahrzeug steht auf der Karte „{map}“, die das Layout nicht kennt',
  },
  'link.off-order-map': {
    en: 'it is on the map "{map}", which its order does not cross',
    de: 'das Fahrzeug steht auf der Karte „{map}“, über die sein Fahrauftrag nicht führt',
  },
  'link.off-layout': {
    en: 'its position lies far outside the layout',
    de: 'seine Position liegt weit außerhalb des Layouts',
  },
  'link.oversized': {
    en: '{bytes} bytes are more than the limit of {limit}',
    de: '{bytes} Bytes sind mehr als die Grenze von {limit}',
  },
  'link.no-room': {
    en: 'past the limit of {limit} vehicles, with names of 1 to {length} characters',
    de: 'jenseits der Grenze von {limit} Fahrzeugen mit Namen aus 1 bis {length} Zeichen',
  },
  'link.other-serial': {
    en: 'the serial number "{found}" is not the topic’s',
    de: 'die Seriennummer „{found}“ ist nicht die des Topics',
  },
  'link.older': {
    en: 'state {header} is older than one that came before',
    de: 'Zustand {header} ist älter als ein bereits empfangener',
  },

  'link.watching': {
    en: 'The link only watches. Switch on sending orders on the Link screen.',
    de: 'Die Anbindung beobachtet nur. Das Senden von Fahraufträgen unter Anbindung einschalten.',
  },
  'link.untied': { en: '{robot} is tied to no vehicle.', de: '{robot} ist keinem Fahrzeug zugeordnet.' },
  'link.out-of-touch': { en: '{robot} is not reporting.', de: '{robot} meldet sich nicht.' },
  'link.in-hand': {
    en: '{robot} is not in automatic mode, and is sent nothing.',
    de: '{robot} ist nicht im Automatikbetrieb und bekommt nichts gesendet.',
  },
  'link.unheard': { en: '{vehicle} has not reported yet.', de: '{vehicle} hat sich noch nicht gemeldet.' },
  'robot.engaged': { en: 'busy with an order from elsewhere', de: 'fährt einen fremden Fahrauftrag' },
  'robot.untied': { en: 'tied to no vehicle', de: 'keinem Fahrzeug zugeordnet' },

  'link.rejected': { en: 'it rejected the order ({reason})', de: 'der Fahrauftrag wurde abgelehnt ({reason})' },
  'link.unanswered': {
    en: 'it did not take the order, which was sent {tries} times',
    de: 'der Fahrauftrag wurde {tries}-mal gesendet und nicht angenommen',
  },
  'link.taken-over': { en: 'it was switched to {mode}', de: 'das Fahrzeug wurde auf {mode} umgeschaltet' },
  'link.too-long': {
    en: 'the order has {size} {what}, and its factsheet allows {limit}',
    de: 'der Fahrauftrag hat {size} {what}, sein Factsheet erlaubt {limit}',
  },
  'link.of-nodes': { en: 'nodes', de: 'Knoten' },
  'link.of-node-actions': { en: 'actions on one node', de: 'Aktionen an einem Knoten' },
  'link.of-edge-actions': { en: 'actions on one edge', de: 'Aktionen auf einer Kante' },
  'link.of-actions': { en: 'actions', de: 'Aktionen' },
  'link.of-parameters': { en: 'parameters for one action', de: 'Parameter für eine Aktion' },
  'link.of-curve-points': { en: 'control points in one curve', de: 'Kontrollpunkte in einer Kurve' },
  'link.of-knots': { en: 'knots in one curve', de: 'Knotenwerte in einer Kurve' },
  'link.of-bytes': { en: 'bytes', de: 'Bytes' },
  'link.ids-too-short': {
    en: 'its factsheet allows ids of {limit} characters, which is too few for this order',
    de: 'sein Factsheet erlaubt IDs mit {limit} Zeichen, zu wenig für diesen Fahrauftrag',
  },
  'link.lacks-action': {
    en: 'the order needs the action {action}, which it cannot run there',
    de: 'der Fahrauftrag braucht die Aktion {action}, die das Fahrzeug dort nicht ausführen kann',
  },
  'link.needs-field': {
    en: 'its factsheet requires {field} on every edge, and the layout does not give it',
    de: 'sein Factsheet verlangt {field} auf jeder Kante, das Layout gibt es nicht an',
  },
  'link.dropped-unproven': {
    en: 'it reports a drop, but no pick or a load that is still on board. Check where the load is',
    de: 'die Lastabgabe ist gemeldet, aber keine Aufnahme oder eine Last an Bord. Prüfen, wo die Last ist',
  },
  'link.action-failed': { en: '{action} failed ({reason})', de: '{action} ist fehlgeschlagen ({reason})' },
  'link.forgot': {
    en: 'it no longer knows the order, as after a restart',
    de: 'das Fahrzeug kennt den Fahrauftrag nicht mehr, wie nach einem Neustart',
  },
  'link.forgot-unseen': {
    en: 'it no longer knows the order. Check whether the load is at its pick-up, on board or delivered',
    de: 'das Fahrzeug kennt den Fahrauftrag nicht mehr. Prüfen, ob die Last an der Quelle, an Bord oder am Ziel ist',
  },
  'link.ended-early': { en: 'it ended the order early', de: 'der Fahrauftrag wurde vorzeitig beendet' },
  'link.ended-unsaid': {
    en: 'it ended the order without reporting the drop. Check where the load is',
    de: 'der Fahrauftrag endete ohne gemeldete Lastabgabe. Prüfen, wo die Last ist',
  },
  'link.dropped-before': {
    en: 'it had dropped the load at {station} before the new order reached it',
    de: 'die Last war an {station} abgegeben, bevor der neue Fahrauftrag ankam',
  },
  'link.keeps-order': {
    en: 'it does not give up its earlier order',
    de: 'das Fahrzeug gibt seinen vorigen Fahrauftrag nicht auf',
  },

  'alarm.broker': {
    en: 'No connection to the broker {address}: {cause}. Vehicles finish their orders and get no new ones. Check the broker and the network.',
    de: 'Keine Verbindung zum Broker {address}: {cause}. Fahrzeuge beenden ihre Fahrten und bekommen keine neuen. Broker und Netz prüfen.',
  },
  'alarm.topics': {
    en: 'The broker {address} refuses some topics: {cause}. Have the right granted, or remove the prefix if no vehicle uses it.',
    de: 'Der Broker {address} verweigert Topics: {cause}. Das Recht erteilen lassen oder das Präfix entfernen, falls kein Fahrzeug es nutzt.',
  },
  'alarm.doubt': {
    en: '{robot} gets no moves: {cause}. Check the vehicle; a job that it has stays with it unless you take it back.',
    de: '{robot} bekommt keine Fahrten: {cause}. Das Fahrzeug prüfen; eine laufende Fahrt bleibt bei ihm, bis sie zurückgenommen wird.',
  },
  'alarm.limits-left-out': {
    en: '{robot} is not told the layout’s {fields}, since its factsheet does not list that. Set the limit on the vehicle itself.',
    de: '{robot} erfährt {fields} aus dem Layout nicht, da sein Factsheet es nicht nennt. Die Grenze am Fahrzeug selbst einstellen.',
  },
  'alarm.dropped-late': {
    en: '{robot} reports a drop for {task} after it had lost that job, but no pick. Check where the load is.',
    de: '{robot} meldet für {task} eine Lastabgabe ohne Aufnahme, nachdem ihm die Fahrt entzogen war. Prüfen, wo die Last ist.',
  },
  'alarm.not-stopping': {
    en: '{robot} does not stop, although its order is cancelled. Stop it on the spot.',
    de: '{robot} hält trotz Abbruch seines Fahrauftrags nicht an. Vor Ort anhalten.',
  },
  'alarm.cannot-stop': {
    en: '{robot} cannot be told to stop, since the link only watches. Switch on sending orders, or stop it on the spot.',
    de: '{robot} lässt sich nicht anhalten, da die Anbindung nur beobachtet. Das Senden einschalten oder vor Ort anhalten.',
  },
  'alarm.not-paused': {
    en: '{robot} has not paused. Stop it on the spot.',
    de: '{robot} hat nicht pausiert. Vor Ort anhalten.',
  },
  'alarm.not-resumed': {
    en: '{robot} has not resumed. It may have been paused on the vehicle itself; look there.',
    de: '{robot} fährt nicht weiter. Vielleicht wurde am Fahrzeug selbst pausiert; dort nachsehen.',
  },
  'alarm.picked-late': {
    en: '{robot} picked up the load of {task} after it had lost that job. Take the load off, and check {task}.',
    de: '{robot} hat die Last von {task} aufgenommen, nachdem ihm die Fahrt entzogen war. Die Last abnehmen und {task} prüfen.',
  },
  'alarm.delivered-anyway': {
    en: '{robot} delivered {task} before the cancelling reached it. Tell whoever cancelled it.',
    de: '{robot} hat {task} geliefert, bevor die Stornierung ankam. Den Auftraggeber informieren.',
  },
  'alarm.taken-over': {
    en: 'The scenario file has changed, so it opened as a new site. "{site}" had the same vehicles, with tasks that are unfinished or stand in the file again. Dispatch is on hold: check the tasks, or open that site again.',
    de: 'Die Szenariodatei hat sich geändert und wurde als neuer Standort geöffnet. „{site}“ hatte dieselben Fahrzeuge, mit Aufträgen, die unerledigt sind oder wieder in der Datei stehen. Die Disposition ist angehalten: die Aufträge prüfen oder jenen Standort wieder öffnen.',
  },
  'alarm.delivered-late': {
    en: '{robot} delivered {task} after it had lost that job. Check that nobody moves the load again.',
    de: '{robot} hat {task} geliefert, nachdem ihm die Fahrt entzogen war. Prüfen, dass niemand die Last erneut bewegt.',
  },
  'alarm.task-api': {
    en: 'The task API is not listening, so other systems cannot add tasks. Switch it on again on the Link screen. ({cause})',
    de: 'Die Auftrags-API läuft nicht; andere Systeme können keine Aufträge anlegen. Unter Anbindung wieder einschalten. ({cause})',
  },

  'log.link-saved': { en: 'Link set to {address}', de: 'Anbindung an {address} eingerichtet' },
  'log.link-removed': { en: 'Link removed', de: 'Anbindung entfernt' },
  'log.sending-on': { en: 'Sending orders switched on', de: 'Senden von Fahraufträgen eingeschaltet' },
  'log.sending-off': { en: 'Sending orders switched off', de: 'Senden von Fahraufträgen ausgeschaltet' },
  'log.pause': { en: 'Told to pause', de: 'Pause angefordert' },
  'log.resume': { en: 'Told to resume', de: 'Weiterfahrt angefordert' },
  'log.pause-all': { en: 'All vehicles told to pause', de: 'Pause für alle Fahrzeuge angefordert' },
  'log.resume-all': { en: 'All vehicles told to resume', de: 'Weiterfahrt für alle Fahrzeuge angefordert' },
  'log.key-added': { en: 'Task API key "{name}" made', de: 'Schlüssel „{name}“ der Auftrags-API erstellt' },
  'log.key-revoked': { en: 'Task API key "{name}" revoked', de: 'Schlüssel „{name}“ der Auftrags-API widerrufen' },
  'log.api-on': { en: 'Task API switched on at {origin}', de: 'Auftrags-API unter {origin} eingeschaltet' },
  'log.api-off': { en: 'Task API switched off', de: 'Auftrags-API ausgeschaltet' },

  'task-api.key-exists': { en: 'There is a key "{name}" already.', de: 'Einen Schlüssel „{name}“ gibt es bereits.' },
  'task-api.always-on': {
    en: 'In the browser the task API shares the console’s port, and is always on.',
    de: 'Im Browser teilt die Auftrags-API den Port des Leitstands und ist immer an.',
  },
} as const
