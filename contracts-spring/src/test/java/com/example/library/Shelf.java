package com.example.library;

import com.example.till.Seen;
import java.util.Optional;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.NoRepositoryBean;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@NoRepositoryBean
@Contracted(imports = Seen.class)
public interface Shelf<T> extends CrudRepository<T, String> {
  @Override
  @Requires({"Seen.clause(\"findById.pre\")", "!title.isBlank()"})
  Optional<T> findById(String title);
}
