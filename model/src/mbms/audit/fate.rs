//! What becomes of each frame of a capture.

use crate::engine::listed;

listed! {
    /// That a frame was judged, or why it was not.
    #[non_exhaustive]
    Fate: bool {
        Judged "judged" false, "judged";
        Fragment "fragment" false, "an IP fragment, judged with the rest of its packet";
        Copy "copy" false, "the same packet captured again, counted once";
        Stimulus "stimulus" false, "sent by mcspec itself as a stimulus, not judged";
        Unicast "unicast" false, "messages of TS 24.380 on no known subchannel, not judged";
        OtherRtp "other-rtp" false, "RTP or other RTCP, on no known subchannel or with no message";
        OtherUdp "other-udp" false, "other UDP";
        NotUdp "not-udp" false, "IP that is not UDP";
        NotIp "not-ip" false, "not IP";
        NoPacket "no-packet" false, "a record or tunnel message that holds no packet";
        LostFragment "lost-fragment" false, "an IP fragment whose packet never became whole";
        Damaged "damaged" true, "damaged";
        UnknownLink "unknown-link" true, "a link type that mcspec does not read";
        UnknownTunnel "unknown-tunnel" true, "a tunnel or framing that mcspec does not read";
        Encrypted "encrypted" true, "encrypted by IPsec, MACsec or WireGuard";
        Compressed "compressed" true, "ROHC, or other data on a subchannel that is neither RTP nor RTCP";
        Srtcp "srtcp" true, "SRTCP, which cannot be read without its keys";
        CutShort "cut-short" true, "a message or header cut short by the snap length, not judged";
    }
}

impl Fate {
    /// Whether such a frame could hold MCPTT that has not been read.
    pub fn leaves_doubt(self) -> bool {
        self.facts()
    }
}
