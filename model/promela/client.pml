/* The bearers and the clients' machines, and the properties that watch them. */

inline remove(cl, gr, subs) {
  tmp = subs;
  L(cl, gr).current = L(cl, gr).current & ~tmp;
  L(cl, gr).old = L(cl, gr).old & ~tmp;
  L(cl, gr).evicted = L(cl, gr).evicted & ~tmp;
  L(cl, gr).dormant = L(cl, gr).dormant && L(cl, gr).current
}

/* The call of group g is released. */
inline leave() {
  for (i : 0 .. C - 1) {
    L(i, g).dormant = L(i, g).current != 0;
    remove(i, g, (FORGET_AT_RELEASE -> 7 : 0))
  };
  skip
}

/* 10.3.2 */
inline map_arrives(cl, named_sub) {
  for (j : 0 .. G - 1) {
    if
    :: j != g && EVICT_ON_MAP -> remove(cl, j, named_sub)
    :: j != g && !EVICT_ON_MAP -> L(cl, j).evicted = L(cl, j).evicted | ((L(cl, j).current | L(cl, j).old) & named_sub)
    :: else
    fi
  };
  if
  :: !ME.down || !FORGET_AT_RELEASE ->
    remove(cl, g, named_sub);
    L(cl, g).old = L(cl, g).old | L(cl, g).current;
    L(cl, g).current = named_sub;
    L(cl, g).dormant = ME.down
  :: else
  fi;
  if
  :: ME.sub == named_sub -> ME.mapped = ME.mapped | BIT(cl); L(cl, g).waiting = 0
  :: else
  fi
}

/* 10.3.4 */
inline unmap_arrives(cl, via) {
  held = L(cl, g).current | L(cl, g).old;
  k = via | (UNMAP_OWN_SUBCHANNEL -> 0 : L(cl, g).current);
  remove(cl, g, k);
  held = held & ME.sub & ~(L(cl, g).current | L(cl, g).old);
  breaks(via != ME.sub && held, BREAK_BEFORE_MAKE)
}

/* A client enters or leaves a bearer. `lost` holds the groups that then release if nobody listens. */
inline roam(cl, b) {
  roamed[b] = roamed[b] ^ BIT(cl);
  for (g : 0 .. G - 1) {
    held = (FORGET_OUT_OF_COVERAGE && !COVERS(cl, b) -> SUBS(b) : 0);
    remove(cl, g, held);
    if
    :: ME.sub & SUBS(b) ->
      ME.mapped = ME.mapped & ~BIT(cl); L(cl, g).waiting = 0;
      if
      :: (lost & BIT(g)) && !HEARD(g, b) -> before = ME.sub; release(); settle()
      :: else
      fi
    :: else
    fi
  };
  skip
}

/* The packet in slot c arrives, except at the clients in `lost`. With `again` it stays in flight. */
inline deliver() {
  copy = air[c];
  if
  :: again -> air[c] = copy | REPEATED
  :: else ->
    air[c] = 0;
    for (i : 0 .. SLOTS - 1) { air[i] = air[i] - (air[i] && PORT(air[i]) == PORT(copy) -> RANK : 0) }
  fi;
  g = P_GROUP(copy);
  sent = P_SUB(copy);
  for (i : 0 .. C - 1) {
    plays = !(lost & BIT(i));
    if
    :: !COVERS(i, BEARER(sent))
    :: else ->
      if
      :: P_LOAD(copy) == MAP ->
        L(i, g).lost = (plays || LOSSES < 0 -> 0 : L(i, g).lost + 1);
        if
        :: plays -> map_arrives(i, sent)
        :: else
        fi
      :: P_LOAD(copy) == UNMAP ->
        k = 2 * INDEX(sent);
        lostun[i] = (plays || LOSSES < 0 -> lostun[i] & ~(3 << k) : lostun[i] + BIT(k));
        if
        :: plays -> unmap_arrives(i, sent)
        :: else
        fi
      :: P_LOAD(copy) == FLOOR || P_LOAD(copy) == SPEECH -> /* 10.3.3 */
        for (j : 0 .. G - 1) { tmp = j != g && PLAYS(i, j, sent); breaks(tmp, CROSS_TALK) }
      :: P_LOAD(copy) == ANNOUNCEMENT && UNAWARE(i) -> aware = aware | BIT(i); roam(i, 1)
      :: else
      fi
    fi
  };
  skip
}
