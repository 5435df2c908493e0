/*
 * A twin of the composed system in model/src/mbms/system, for SPIN. With reductions off, both must reach
 * the same number of states and break the same properties; twin.py checks that, and sets the macros.
 *
 * Each option of the loop at the end is one step. Groups, clients and subchannels are indices, and a
 * set of them is a bit mask. A timer holds its ticks left plus one, and 0 when it is stopped.
 */

#define BIT(i) (1 << (i))
#define NSUB (S0 + S1)
#define SUBS(b) ((b) == 0 -> BIT(S0) - 1 : BIT(NSUB) - BIT(S0))
#define BEARER(mask) ((mask) >= BIT(S0))
#define INDEX(mask) ((mask) >> 1)
#define EVERYONE (BIT(C) - 1)
#define SILENCE (T15 + C17 * T17)

/* The bits of `violated`, in the order of the Property enum. */
#define MEDIA_AFTER_UNMAP 1
#define MAP_AFTER_UNMAP 2
#define FLOOR_LOST 4
#define CROSS_TALK 8
#define BREAK_BEFORE_MAKE 16
#define MEDIA_BEFORE_MAP 32
#define TWO_GROUPS 64
#define TWICE 128
#define NOT_ONE_PATH 256
#define SILENCE_HOLDS_SUBCHANNEL 4096
#define NOT_MAPPED 8192
#define SILENT_LISTENER 16384

#define MAP 1
#define UNMAP 2
#define PAGING 3
#define FLOOR 4
#define SPEECH 5
#define ANNOUNCEMENT 6

/* A packet is subchannel, group, load, whether it has come once, and how many are ahead on its port. */
#define P_SUB(p) ((p) & 7)
#define P_GROUP(p) INDEX((p) >> 3 & 7)
#define P_LOAD(p) ((p) >> 6 & 7)
#define REPEATED 512
#define RANK 1024
#define PORT(p) (!REORDER -> 0 : (P_LOAD(p) == MAP || P_LOAD(p) == ANNOUNCEMENT -> BEARER(P_SUB(p)) \
        : 2 * P_SUB(p) + (P_LOAD(p) != SPEECH)))
#define SLOTS (INFLIGHT + 1)

typedef Group {
  unsigned sub : 3;       /* the conversation's subchannel; 0 in Start-stop */
  unsigned left : 3;      /* the subchannel that a switch has left */
  unsigned farewells : 3;
  unsigned drain : 3;
  unsigned unmaps : 3;    /* C17 */
  unsigned stored : 3;    /* 0, or 1 + how far the stored number is past 65535 */
  unsigned t15 : 5;
  unsigned t16 : 4;
  unsigned t17 : 3;
  bit down;
  bit moved;
  bit moving;
  unsigned changes : 2;
  bit aired;
  bit unmapped;
  unsigned named : 3;
  unsigned mapped : 4;    /* the clients that have had a Map for `sub` */
  unsigned quiet : 6
};

typedef Link {
  unsigned current : 3;
  unsigned old : 3;
  unsigned evicted : 3;
  bit dormant;
  unsigned lost : 2;
  unsigned waiting : 5
};

Group grp[G];
Link lnk[C * G];
byte roamed[2];         /* for each bearer, the clients whose coverage differs from that at the start */
byte aware;             /* the clients that have had the announcement */
byte lostun[C];         /* two bits for each subchannel */
short air[SLOTS];       /* descending, 0 where empty */
byte resting;
short violated;

/* What a step has chosen. All are 0 between steps. */
byte g, c, pick, lost;
bit yes, again;

/* Scratch within a d_step. SPIN crashes on a long argument of an inline, so those go through here too. */
hidden int i, j, h, k, tmp, packet, before, relayed, sent, heard, held, plays, copy;

#define L(cl, gr) lnk[(cl) * G + (gr)]
#define ME grp[g]
#define WAITS_FOR_ANNOUNCEMENT (ANNOUNCE && S1 > 0)
#define UNAWARE(cl) (WAITS_FOR_ANNOUNCEMENT && !(aware & BIT(cl)))
#define COVERED(b) (((b) && ANNOUNCE -> 0 : EVERYONE) ^ roamed[b])
#define COVERS(cl, b) (COVERED(b) & BIT(cl))
#define HEARD(gr, b) (grp[gr].down -> 0 : COVERED(b) & (CONFIRM_LISTENING -> grp[gr].mapped : EVERYONE))
#define HEARD_SUBS(gr) ((HEARD(gr, 0) -> SUBS(0) : 0) | (S1 > 0 && HEARD(gr, 1) -> SUBS(1) : 0))
#define HELD(gr) (grp[(gr) % G].sub | grp[(gr) % G].left)
#define FREE ((BIT(NSUB) - 1) & ~(HELD(0) | HELD(1) | HELD(2) | resting))
#define ANYONE_LISTENS (HEARD_SUBS(0) | HEARD_SUBS(1 % G) | HEARD_SUBS(2 % G))
#define LOST_UNMAPS(cl, s) (lostun[cl] >> (2 * (s)) & 3)
#define PLAYS(cl, gr, via) (!grp[gr].down && ((L(cl, gr).current & (via)) || (KEEP_OLD_SUBCHANNEL && (L(cl, gr).old & (via)))))
#define ROOM (air[INFLIGHT - 1] == 0)
#define CALM (air[0] == 0)
#define DUE(gr) (grp[(gr) % G].t15 == 1 || grp[(gr) % G].t16 == 1 || grp[(gr) % G].t17 == 1 || \
        (grp[(gr) % G].left && !grp[(gr) % G].drain))

#include "participating.pml"
#include "client.pml"

/* Sets `pick` to one subchannel of those in `lost`, or leaves it 0 if there is none. */
inline pick_one() {
  if
  :: lost & 1 -> pick = 1
  :: NSUB > 1 && (lost & 2) -> pick = 2
  :: NSUB > 2 && (lost & 4) -> pick = 4
  :: else
  fi
}

/* 10.2.2.2: where a conversation starts, if one does. */
inline consider_starting(may_wait) {
  if
  :: !ME.sub && !ME.moved ->
    d_step {
      tmp = FREE;
      lost = tmp & HEARD_SUBS(g);
      c = lost && may_wait;
      lost = (CONFIRM_LISTENING && lost != tmp -> tmp & ~lost : lost)
    };
    if
    :: c
    :: true -> pick_one()
    fi
  :: else
  fi
}

inline maybe(condition) {
  if
  :: condition -> yes = 1
  :: true
  fi
}

inline begin() {
  violated = 0;
  before = ME.sub | ME.left << 3
}

inline finish() {
  for (i : 1 .. SLOTS - 1) {
    j = i;
    do
    :: j > 0 && air[j] > air[j - 1] -> tmp = air[j]; air[j] = air[j - 1]; air[j - 1] = tmp; j--
    :: else -> break
    od
  };
#ifdef REPORT
  c_code { static int seen; if (now.violated & ~seen) printf("violated %d\n", seen |= now.violated); };
#else
  assert(violated == 0);
#endif
  g = 0; c = 0; pick = 0; lost = 0; yes = 0; again = 0
}

inline group_steps() {
  if
  :: ME.t15 == 1 ->
    if
    :: VARIATIONS && !(HEARD_SUBS(g) & ME.sub) && ANYONE_LISTENS -> again = 1
    :: true
    fi;
    maybe(VARIATIONS && C17 == 1);
    d_step { begin(); t15_expired(); settle(); finish() }
  :: ME.t16 == 1 -> d_step { begin(); send_map(); ME.t16 = T16 + 1; finish() }
  :: ME.t17 == 1 -> maybe(VARIATIONS && ME.unmaps + 1 >= C17); d_step { begin(); t17_expired(); settle(); finish() }
  :: ME.left && !ME.drain -> d_step { begin(); farewell(); settle(); finish() }
  :: ME.down && CALM -> d_step { begin(); ME.down = 0; finish() }
  :: !ME.down -> consider_starting(VARIATIONS); d_step { begin(); floor_request(); finish() }
  :: !ME.down ->
    if
    :: consider_starting(0)
    :: ME.sub == 0 /* Floor Idle differs from Floor Taken only in starting nothing */
    fi;
    if
    :: ME.changes < CHANGES -> again = 1
    :: true
    fi;
    maybe(VARIATIONS && (ME.sub || pick));
    d_step { begin(); floor_state(); finish() }
  :: !ME.down -> maybe(VARIATIONS && ME.sub); d_step { begin(); speech(); finish() }
  :: RELEASE && !ME.down -> maybe(VARIATIONS && ME.unmaps); d_step { begin(); call_released(); settle(); leave(); finish() }
  :: MOVE && ME.sub && !ME.unmaps -> maybe(VARIATIONS && C17 == 1); d_step { begin(); move(); settle(); finish() }
  :: SWITCH && S1 > 0 && ME.sub && !ME.unmaps && !ME.left ->
    lost = FREE & SUBS(1 - BEARER(ME.sub));
    pick_one();
    d_step { begin(); switch_bearer(); finish() }
  :: ME.down && !CALM -> d_step { g = 0 } /* not a step: the state stays as it is */
  fi
}

#define MAY_LOSE(cl, p) ((cl) < C && COVERS(cl, BEARER(P_SUB(p))) && \
        ((P_LOAD(p) == MAP && (LOSSES < 0 || L((cl) % C, P_GROUP(p)).lost < LOSSES)) || \
         (P_LOAD(p) == UNMAP && (LOSSES < 0 || LOST_UNMAPS((cl) % C, INDEX(P_SUB(p))) < LOSSES))))

inline maybe_lose(cl) {
  if
  :: MAY_LOSE(cl, air[c]) -> lost = lost | BIT(cl)
  :: true
  fi
}

/* 10.2.3.10: a group that loses its last listener here may release silently. `lost` holds those that do. */
inline maybe_release(gr) {
  if
  :: VARIATIONS && gr < G && COVERS(c, yes) && (grp[gr % G].sub & SUBS(yes)) -> lost = lost | BIT(gr)
  :: true
  fi
}

#define DELIVERABLE(slot) (slot < SLOTS && air[slot % SLOTS] && air[slot % SLOTS] < RANK)

active proctype system() {
  do
  :: atomic {
    if
    :: DELIVERABLE(0) -> c = 0
    :: DELIVERABLE(1) -> c = 1
    :: DELIVERABLE(2) -> c = 2
    :: DELIVERABLE(3) -> c = 3
    fi;
    maybe_lose(0);
#if C > 1
    maybe_lose(1);
#endif
#if C > 2
    maybe_lose(2);
#endif
#if C > 3
    maybe_lose(3);
#endif
    if
    :: DUPLICATE && !(air[c] & REPEATED) -> again = 1
    :: true
    fi;
    d_step { violated = 0; deliver(); finish() }
  }
  :: atomic {
    ROOM;
    if
    :: g = 0
    :: G > 1 -> g = 1
    :: G > 2 -> g = 2
    fi;
    group_steps()
  }
  :: d_step { CALM && !DUE(0) && !DUE(1) && !DUE(2); violated = 0; tick(); finish() }
#if MOBILITY
  :: atomic {
    CALM;
    if
    :: c = 0
    :: C > 1 -> c = 1
    :: C > 2 -> c = 2
    :: C > 3 -> c = 3
    fi;
    maybe(S1 > 0 && !UNAWARE(c));
    maybe_release(0); maybe_release(1); maybe_release(2);
    d_step { violated = 0; roam(c, yes); finish() }
  }
#endif
  :: d_step { ROOM && WAITS_FOR_ANNOUNCEMENT && aware != EVERYONE; violated = 0; transmit(ANNOUNCEMENT << 6); finish() }
  :: d_step { ROOM && NOISE; violated = 0; finish() }
  od
}
