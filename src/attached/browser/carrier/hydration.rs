//! Whether hydration can leave an element's styles as the server wrote them.

use super::Carrier;
use crate::{
    attached::browser::{attachment::Attachment, written_marks::PreviousWriter},
    page::HYDRATES,
};

impl Carrier {
    /// Call this for each setter that is hydrated. The styles can be trusted if all have fixed values.
    pub fn note_hydrated(&self, attachment: &Attachment) {
        let is_fixed = attachment.setter.borrow().is_fixed() && !attachment.is_from_outside();
        let are_others_fixed = self.previous_writer.get() == PreviousWriter::TrustedServer
            || self.attachments.borrow().len() == 1;
        self.previous_writer.set(match is_fixed && are_others_fixed {
            true => PreviousWriter::TrustedServer,
            false => PreviousWriter::Server,
        });
    }

    /// Call this after the containers have described the marks, since they must have read no signal.
    pub(super) fn take_previous_writer(&self) -> PreviousWriter {
        let mut writer = self.previous_writer.replace(PreviousWriter::None);
        if HYDRATES && writer == PreviousWriter::TrustedServer {
            self.for_each_container(&mut |container| {
                if !container.members().trusts_server(self.element()) {
                    writer = PreviousWriter::Server;
                }
            });
        }
        writer
    }
}
