/* The participating function's machine for group g, and the properties that watch it. */

inline transmit(code) {
  packet = code;
  k = 0;
  do
  :: k < SLOTS - 1 && air[k] -> packet = packet + (PORT(air[k]) == PORT(packet) -> RANK : 0); k++
  :: else -> break
  od;
  air[k] = packet
}

inline send(load, where) {
  transmit(load << 6 | BIT(g) << 3 | where)
}

inline breaks(condition, property) {
  violated = violated | (condition -> property : 0)
}

inline send_map() {
  for (h : 0 .. G - 1) { breaks(h != g && (grp[h].named & ME.sub), TWO_GROUPS) };
  breaks(ME.named == ME.sub && ME.unmapped, MAP_AFTER_UNMAP);
  ME.named = ME.sub;
  send(MAP, ME.sub)
}

inline send_unmap() {
  ME.unmapped = 1;
  send(UNMAP, ME.sub)
}

inline forget_mapping() {
  for (h : 0 .. C - 1) { L(h, g).waiting = 0 };
  ME.mapped = 0
}

inline release() {
  ME.sub = 0; ME.unmaps = 0; ME.moving = 0; ME.stored = 0; ME.t15 = 0; ME.t16 = 0; ME.t17 = 0;
  ME.named = 0; ME.unmapped = 0; ME.aired = 0; ME.quiet = 0;
  forget_mapping()
}

/* A subchannel that this step has freed rests until the next tick. */
inline settle() {
  resting = resting | (REST_SUBCHANNEL -> (before | before >> 3) & 7 & ~(ME.sub | ME.left) : 0)
}

/* 10.2.2.2 */
inline start() {
  if
  :: pick -> ME.sub = pick; send_map(); ME.t15 = T15 + 1; ME.t16 = T16 + 1
  :: else
  fi
}

inline restart_t15() {
  ME.t15 = (ME.sub && (!ME.unmaps || !UNICAST_AFTER_UNMAP) -> T15 + 1 : ME.t15)
}

/* 10.2.3.4 */
inline floor_request() {
  ME.quiet = 0;
  start();
  restart_t15()
}

/* Sorts the clients' copies by path: `relayed` by unicast, `heard` for the subchannel. */
inline copies() {
  ME.quiet = 0;
  heard = (ME.sub -> HEARD(g, BEARER(ME.sub)) : 0);
  relayed = (ME.moving || (ME.unmaps && UNICAST_AFTER_UNMAP) -> EVERYONE : EVERYONE & ~heard);
  heard = heard & ~relayed;
  if
  :: heard || (relayed && yes) -> restart_t15()
  :: else
  fi
}

inline broadcast(load) {
  breaks(ME.named != ME.sub, MEDIA_BEFORE_MAP);
  breaks(ME.unmapped, MEDIA_AFTER_UNMAP);
  send(load, ME.sub)
}

/* 10.2.3.2, 10.2.3.3. `again` is set where the number rises. Compared plainly, nothing is above 65535. */
inline floor_state() {
  ME.changes = ME.changes + again;
  start();
  copies();
  sent = heard && (!ME.stored || (ME.changes + 1 > ME.stored && (COMPARE_MODULO || ME.stored > 1)));
  if
  :: sent -> ME.stored = ME.changes + 1; broadcast(FLOOR)
  :: else
  fi;
  breaks(ME.aired && !again && sent, TWICE);
  breaks(ME.aired && again && heard && !sent, FLOOR_LOST);
  ME.aired = sent || (ME.aired && !again)
}

/* 10.2.3.5 */
inline speech() {
  copies();
  if
  :: heard -> broadcast(SPEECH)
  :: else
  fi;
  for (h : 0 .. C - 1) {
    tmp = (heard & BIT(h)) && ((ME.mapped & BIT(h)) || L(h, g).waiting > DEADLINE) && !PLAYS(h, g, ME.sub);
    breaks(tmp, SILENT_LISTENER)
  };
  skip
}

/* Unmap number `count`. `yes` is set where T17 runs once more after the last. */
inline unmap(count) {
  copy = count;
  send_unmap();
  if
  :: copy >= C17 && !yes -> release()
  :: else ->
    ME.unmaps = copy;
    ME.t17 = T17 + 1;
    ME.t15 = (UNICAST_AFTER_UNMAP -> 0 : ME.t15);
    ME.t16 = (STOP_T16 -> 0 : ME.t16)
  fi
}

/* 10.2.3.6. `again` is set where Unmap goes although only others listen. */
inline t15_expired() {
  ME.t15 = 0;
  if
  :: (HEARD_SUBS(g) & ME.sub) || again -> unmap(1)
  :: else -> release()
  fi
}

/* 10.2.3.8, 10.2.3.9 */
inline t17_expired() {
  if
  :: ME.unmaps < C17 -> unmap(ME.unmaps + 1)
  :: ME.unmaps >= C17 && yes -> send_unmap(); release()
  :: else -> release()
  fi
}

/* 10.2.3.11 */
inline call_released() {
  if
  :: ME.sub && (!ME.unmaps || !yes) -> send_unmap()
  :: else
  fi;
  release();
  ME.down = 1;
  ME.moved = 0
}

/* 10.2.3.12 */
inline move() {
  ME.moved = 1;
  ME.moving = 1;
  send(PAGING, ME.sub);
  if
  :: REPEAT_UNMAP_AFTER_MOVE -> unmap(1)
  :: else -> send_unmap(); release()
  fi
}

inline farewell() {
  send(UNMAP, ME.left);
  ME.farewells = (DRAIN_OLD_SUBCHANNEL -> ME.farewells - 1 : 0);
  ME.left = (ME.farewells -> ME.left : 0);
  ME.drain = (ME.farewells -> T17 : 0)
}

/* Stage 2, 10.12.6 */
inline switch_bearer() {
  if
  :: pick ->
    ME.left = ME.sub; ME.sub = pick; ME.farewells = C17 + 1; ME.t16 = T16 + 1;
    send_map();
    farewell();
    forget_mapping();
    settle()
  :: else
  fi
}

inline tick() {
  resting = 0;
  for (g : 0 .. G - 1) {
    ME.t15 = ME.t15 - (ME.t15 > 0); ME.t16 = ME.t16 - (ME.t16 > 0); ME.t17 = ME.t17 - (ME.t17 > 0);
    ME.drain = ME.drain - (ME.drain > 0);
    if
    :: ME.sub ->
      ME.quiet = ME.quiet + (ME.quiet <= SILENCE);
      breaks(ME.quiet > SILENCE, SILENCE_HOLDS_SUBCHANNEL);
      for (h : 0 .. C - 1) {
        tmp = !ME.unmaps && COVERS(h, BEARER(ME.sub)) && !PLAYS(h, g, ME.sub);
        L(h, g).waiting = (tmp -> L(h, g).waiting + (L(h, g).waiting <= DEADLINE) : 0);
        breaks(L(h, g).waiting > DEADLINE, NOT_MAPPED)
      }
    :: else
    fi
  };
  skip
}
